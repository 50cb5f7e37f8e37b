import type { Waiter } from '@/labs/core/trace';

const MOST_CHAINS = 3;

export interface WaitChain {
  /** Each waits for the next. */
  readonly links: readonly Waiter[];
  /** Whether the last waits for the first; otherwise nothing left can release the last. */
  readonly closed: boolean;
}

function findCycle(waiters: readonly Waiter[]): number[] | null {
  const seen = new Set<number>();
  for (let start = 0; start < waiters.length; start++) {
    const path = [start];
    const onPath = new Set(path);
    while (path.length > 0) {
      const last = path[path.length - 1];
      seen.add(last);
      const back = waiters[last].waitsFor.find((next) => onPath.has(next));
      if (back !== undefined) return path.slice(path.indexOf(back));
      const onward = waiters[last].waitsFor.find((next) => !seen.has(next));
      if (onward === undefined) {
        onPath.delete(last);
        path.pop();
      } else {
        onPath.add(onward);
        path.push(onward);
      }
    }
  }
  return null;
}

/** The deadlock's cycle if there is one, and otherwise each line of waits that leads to a dead end. */
export function waitChainsOf(waiters: readonly Waiter[]): WaitChain[] {
  const cycle = findCycle(waiters)?.map((index) => waiters[index]);
  if (cycle) {
    // A blocked thread is the natural place to start reading.
    const first = Math.max(
      cycle.findIndex(({ lane }) => lane !== null),
      0,
    );
    return [{ links: [...cycle.slice(first), ...cycle.slice(0, first)], closed: true }];
  }
  const awaited = new Set(waiters.flatMap(({ waitsFor }) => waitsFor));
  const deadEnds = new Set<Waiter | undefined>();
  const chains: WaitChain[] = [];
  for (const head of waiters.filter((_, index) => !awaited.has(index))) {
    const links: Waiter[] = [];
    for (let link: Waiter | undefined = head; link; link = waiters[link.waitsFor[0]]) links.push(link);
    if (!deadEnds.has(links.at(-1))) chains.push({ links, closed: false });
    if (deadEnds.add(links.at(-1)).size === MOST_CHAINS) break;
  }
  return chains;
}
