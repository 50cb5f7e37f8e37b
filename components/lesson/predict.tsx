'use client';

import clsx from 'clsx';
import { Check, X } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useAnswer } from '@/components/progress/use-answer';
import { TextButton } from '@/components/ui/button';
import { TickedText } from '@/components/ui/ticked-text';
import { useHydrated } from '@/components/ui/use-hydrated';
import type { Prediction, PredictionOption } from '@/content/model';
import { ExampleCard } from './example-card';

const letter = (index: number): string => String.fromCharCode('A'.charCodeAt(0) + index);

interface ChoiceProps {
  readonly option: PredictionOption;
  readonly index: number;
  readonly state: 'open' | 'right' | 'wrong' | 'other';
  readonly onChoose: () => void;
}

function Choice({ option: { label, prints }, index, state, onChoose }: ChoiceProps): ReactElement {
  return (
    <button
      type="button"
      disabled={!useHydrated()}
      aria-disabled={state !== 'open'}
      onClick={state === 'open' ? onChoose : undefined}
      className={clsx('flex items-start gap-2.5 rounded-lg border p-3 text-left transition-colors', {
        'cursor-pointer border-line-strong/60 bg-surface hover:border-accent hover:bg-accent-soft':
          state === 'open',
        'border-good bg-good-soft': state === 'right',
        'border-bad bg-bad-soft': state === 'wrong',
        'text-muted': state === 'other',
      })}
    >
      <span className="w-3 shrink-0 font-semibold text-muted">{letter(index)}</span>
      <span className="min-w-0 flex-1 wrap-anywhere">
        <TickedText text={label} />
        {prints && <span className="code-type block whitespace-pre-wrap">{prints.join('\n')}</span>}
      </span>
      <span className="size-4 shrink-0">
        {state === 'right' && (
          <Check role="img" aria-label="The right answer" className="mt-0.5 size-4 text-good" />
        )}
        {state === 'wrong' && <X role="img" aria-label="Your answer" className="mt-0.5 size-4 text-bad" />}
      </span>
    </button>
  );
}

/** The answer sits in a details element, so it can also be opened with scripts off, or without answering. */
export function Predict({
  prediction,
  saveAs,
  children,
}: {
  readonly prediction: Prediction;
  /** The id under which the reader's answer is saved. Without one, the question always starts afresh. */
  readonly saveAs?: string;
  readonly children: ReactNode;
}): ReactElement {
  const { question, example, options, answer } = prediction;
  const [chosen, setChosen] = useAnswer(saveAs, options);
  const [revealed, setRevealed] = useState(false);

  function stateOf(index: number): ChoiceProps['state'] {
    if (!revealed && chosen === null) return 'open';
    return index === answer ? 'right' : index === chosen ? 'wrong' : 'other';
  }

  function choose(index: number | null): void {
    setChosen(index);
    setRevealed(index !== null);
  }

  const caption = (
    <>
      <span className="eyebrow block text-accent">Predict</span>
      <span className="font-serif text-xl font-normal">
        <TickedText text={question} />
      </span>
    </>
  );

  const conceal = (result: ReactNode): ReactElement => (
    <>
      <div
        role="group"
        aria-label={question}
        className={clsx(
          'grid grid-cols-1 gap-2 border-t bg-sunken/60 p-4 pb-2',
          options.length === 3 ? 'sm:grid-cols-3' : 'sm:grid-cols-2',
        )}
      >
        {options.map((option, index) => (
          <Choice
            key={index}
            option={option}
            index={index}
            state={stateOf(index)}
            onChoose={() => choose(index)}
          />
        ))}
      </div>
      <p aria-live="polite" className="sr-only">
        {chosen !== null && `${chosen === answer ? 'Right' : 'Not quite'}. The answer is ${letter(answer)}.`}
      </p>
      <details
        open={revealed}
        onToggle={(event) => setRevealed(event.currentTarget.open)}
        className="print-open"
      >
        <summary className="cursor-pointer bg-sunken/60 px-4 pt-1.5 pb-3 text-muted -outline-offset-2 hover:text-ink">
          {chosen === null
            ? 'Show the answer'
            : chosen === answer
              ? 'Right. Here is why'
              : 'Not quite. Here is why'}
        </summary>
        <div className="prose-inset border-t px-4 py-4">
          <p className="eyebrow">The answer is {letter(answer)}</p>
          {children}
          {chosen !== null && (
            <TextButton
              className="w-fit font-sans text-sm print:hidden"
              onClick={({ currentTarget }) => {
                currentTarget.closest('details')?.querySelector('summary')?.focus();
                choose(null);
              }}
            >
              Forget my answer
            </TextButton>
          )}
        </div>
        {result}
      </details>
    </>
  );

  return <ExampleCard example={example} caption={caption} conceal={conceal} />;
}
