import clsx from 'clsx';
import { ArrowRight, Ban } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { TickedText } from '@/components/ui/ticked-text';
import type { Step, Waiter } from '@/labs/core/trace';
import type { WaitChain } from '../model/wait-chain';

const MOST_LINKS = 5;

function Link({
  waiter,
  onSeek,
}: {
  readonly waiter: Waiter;
  readonly onSeek: (step: Step) => void;
}): ReactElement {
  const { name, lane, at, step, needs, because } = waiter;
  return (
    <button
      type="button"
      title="Go to the moment it began to wait"
      className="flex min-w-0 flex-1 cursor-pointer flex-col rounded-lg border border-bad/50 bg-surface px-3 py-2 text-left text-[0.8125rem] leading-snug wrap-anywhere hover:border-bad"
      onClick={() => onSeek(step)}
    >
      <span className="font-semibold">
        <TickedText text={name} />
      </span>
      <span className="mb-1 text-xs text-muted">
        {lane === null ? 'suspended' : 'blocked'}
        {at && ` at ${at.file}:${at.line}`}
      </span>
      <span>
        Needs <TickedText text={needs} />
        {/^(which|whose|that) /.test(because) ? ',' : ':'}{' '}
        <span className="text-bad">
          <TickedText text={because} />.
        </span>
      </span>
    </button>
  );
}

interface ChainProps {
  readonly chain: WaitChain;
  readonly onSeek: (step: Step) => void;
}

function Chain({ chain: { links, closed }, onSeek }: ChainProps): ReactElement {
  const shown = links.length > MOST_LINKS ? [links[0], ...links.slice(1 - MOST_LINKS)] : links;
  return (
    <div
      className={clsx('relative w-full', closed && 'pl-6 @2xl:pb-6 @2xl:pl-0')}
      style={{ maxWidth: `${shown.length * 26}rem` }}
    >
      <ol className="flex flex-col @2xl:flex-row">
        {shown.map((waiter, index) => (
          <li key={index} className="flex min-w-0 flex-1 flex-col @2xl:flex-row">
            <Link waiter={waiter} onSeek={onSeek} />
            {index < shown.length - 1 && (
              <span className="flex items-center justify-center gap-x-1 p-1 text-[0.6875rem] text-bad @2xl:flex-col">
                <ArrowRight aria-hidden className="size-5 rotate-90 @2xl:rotate-0" />
                {index === 0 && links.length > shown.length
                  ? `via ${links.length - shown.length} more`
                  : 'waits for'}
              </span>
            )}
            {index === shown.length - 1 && !closed && (
              <Ban aria-hidden className="m-2 size-5 shrink-0 self-center text-bad" />
            )}
          </li>
        ))}
      </ol>
      {closed && (
        <p className="absolute inset-y-6 left-0 w-6 rounded-l-xl border-2 border-r-0 border-bad @2xl:inset-x-[12%] @2xl:top-auto @2xl:bottom-1.5 @2xl:h-4.5 @2xl:w-auto @2xl:rounded-t-none @2xl:rounded-b-xl @2xl:border-t-0 @2xl:border-r-2">
          <span
            aria-hidden
            className="absolute -top-[7px] -right-1.5 border-6 border-transparent border-l-bad @2xl:-top-1.5 @2xl:right-auto @2xl:-left-[7px] @2xl:border-b-bad @2xl:border-l-transparent"
          />
          <span className="sr-only @2xl:not-sr-only @2xl:absolute @2xl:top-1.5 @2xl:left-1/2 @2xl:-translate-x-1/2 @2xl:rounded-full @2xl:bg-bad @2xl:px-2.5 @2xl:py-0.5 @2xl:text-xs @2xl:font-medium @2xl:whitespace-nowrap @2xl:text-surface">
            {links.length === 1 ? 'waits for itself' : 'waits for the first'}
          </span>
        </p>
      )}
    </div>
  );
}

interface WaitCycleProps extends Omit<ChainProps, 'chain'> {
  readonly chains: readonly WaitChain[];
}

/** Who waits for whom when the run ends: a loop for a deadlock, and a dead end for a hang. */
export const WaitCycle = memo(function WaitCycle({ chains, onSeek }: WaitCycleProps): ReactElement {
  const title = chains[0].closed ? 'Wait-for cycle' : 'Waiting for ever';
  return (
    <div role="group" aria-label={title} className="border-t bg-bad-soft/50 px-3 pt-2.5 pb-3">
      <p aria-hidden className="eyebrow mb-2 text-bad">
        {title}
      </p>
      <div className="flex flex-wrap justify-center gap-x-6 gap-y-3">
        {chains.map((chain, index) => (
          <Chain key={index} chain={chain} onSeek={onSeek} />
        ))}
      </div>
    </div>
  );
});
