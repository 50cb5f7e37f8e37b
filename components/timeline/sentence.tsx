import type { ReactElement } from 'react';
import { TickedText } from '@/components/ui/ticked-text';
import type { Step, Trace } from '@/labs/core/trace';
import { arrivalAt, sentenceAt } from './model/story';

interface StepProps {
  readonly trace: Trace;
  readonly step: Step;
}

export function Sentence({ trace, step }: StepProps): ReactElement {
  const { kind, text } = trace.events[step];
  // A backtick that the program printed is just a backtick.
  return kind === 'output' || kind === 'line' ? <>{sentenceAt(trace, step)}</> : <TickedText text={text} />;
}

/** Why the code at this step runs where it does, unless the sentence has already said. */
export function Reason({ trace, step }: StepProps): ReactElement | null {
  const why = arrivalAt(trace, step)?.why;
  return why && !trace.events[step].text.includes(why) ? <TickedText text={why} /> : null;
}
