import { useId, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { TickedText } from '@/components/ui/ticked-text';
import { LineLink } from '@/components/workbench/findings';
import type { SteerOption } from '@/labs/checker/reports';
import type { Stride } from '@/labs/checker/steer';
import type { SourceFile } from '@/labs/core/source';

const THREAD_MOVES: readonly { label: string; stride: Stride; about: string }[] = [
  { label: 'Step', stride: 'step', about: 'One read, write or call' },
  { label: 'Next line', stride: 'line', about: 'Until it reaches another line' },
  { label: 'Run on', stride: 'runOn', about: 'Until it waits or ends' },
];

interface OptionCardProps {
  readonly option: SteerOption;
  readonly files: readonly SourceFile[];
  readonly onMove: (picks: readonly number[], stride: Stride) => void;
}

export function OptionCard({
  option: { text, thread, picks, stallPicks },
  files,
  onMove,
}: OptionCardProps): ReactElement {
  const nameId = useId();
  if (!thread) {
    return (
      <button
        type="button"
        onClick={() => onMove(picks, 'step')}
        className="block w-full cursor-pointer rounded-lg border border-line-strong/60 bg-surface px-3 py-2.5 text-left wrap-anywhere hover:border-accent hover:bg-accent-soft"
      >
        <TickedText text={text} />
      </button>
    );
  }
  const { name, at } = thread;
  const line = at && files.find((file) => file.name === at.file)?.text.split('\n')[at.line - 1];
  return (
    <div role="group" aria-labelledby={nameId} className="rounded-lg border bg-surface px-3 py-2.5">
      <p className="wrap-anywhere">
        <b id={nameId} className="font-semibold">
          {name}
        </b>{' '}
        <TickedText text={text} />
      </p>
      <p className="flex h-6 items-center gap-2 whitespace-nowrap">
        <code className="min-w-0 flex-1 truncate text-xs text-muted">{line?.trim()}</code>
        <LineLink at={at} />
      </p>
      <div className="mt-1 flex flex-wrap gap-1">
        {THREAD_MOVES.map(({ label, stride, about }) => (
          <Button
            key={stride}
            title={about}
            className="h-7! px-2! pointer-coarse:h-10!"
            onClick={() => onMove(picks, stride)}
          >
            {label}
          </Button>
        ))}
        {stallPicks && (
          <Button
            title="Hold it here for longer than any sleep, once in a run"
            className="h-7! px-2! pointer-coarse:h-10!"
            onClick={() => onMove(stallPicks, 'step')}
          >
            Stall
          </Button>
        )}
      </div>
    </div>
  );
}
