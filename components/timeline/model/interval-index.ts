import type { Step } from '@/labs/core/trace';

export interface Interval {
  readonly from: Step;
  readonly to: Step;
}

/** How many of the first `length` positions satisfy `isBefore`, which must hold for a prefix of them. */
export function countBefore(length: number, isBefore: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Finds the intervals that touch a range in time proportional to their number, not to the trace's length. */
export class IntervalIndex<T extends Interval> {
  private readonly leaves: number;
  /** A binary tree over the items, each node holding the latest end beneath it. */
  private readonly latestEnd: Int32Array;

  /** `items` must be in order of `from`. */
  constructor(readonly items: readonly T[]) {
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(items.length, 1)));
    this.latestEnd = new Int32Array(2 * this.leaves).fill(-1);
    items.forEach(({ to }, index) => (this.latestEnd[this.leaves + index] = to));
    for (let node = this.leaves - 1; node > 0; node--) {
      this.latestEnd[node] = Math.max(this.latestEnd[2 * node], this.latestEnd[2 * node + 1]);
    }
  }

  /** Those that hold any step from `first` to `last`, both included, in order. */
  during(first: Step, last: Step = first): T[] {
    const begun = countBefore(this.items.length, (index) => this.items[index].from <= last);
    const found: T[] = [];
    const visit = (node: number, start: number, size: number): void => {
      if (start >= begun || this.latestEnd[node] <= first) return;
      if (size === 1) {
        found.push(this.items[start]);
        return;
      }
      visit(2 * node, start, size / 2);
      visit(2 * node + 1, start + size / 2, size / 2);
    };
    visit(1, 0, this.leaves);
    return found;
  }
}
