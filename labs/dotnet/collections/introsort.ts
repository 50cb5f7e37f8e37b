import type { Routine } from '../kernel';

export type Comparison<T = unknown> = (left: T, right: T) => Routine<number>;

const INSERTION_SORT_SIZE = 16;

/**
 * Musser's introsort with a median-of-three pivot. It is not stable, and a program can see where equal
 * items land, so the thresholds and the order of swaps are those of Array.Sort.
 */
export function introsort<T>(items: T[], compare: Comparison<T>): Routine<void> {
  return new Introsort(items, compare).sort();
}

class Introsort<T> {
  constructor(
    private readonly items: T[],
    private readonly compare: Comparison<T>,
  ) {}

  private swap(left: number, right: number): void {
    const { items } = this;
    [items[left], items[right]] = [items[right], items[left]];
  }

  private *order(left: number, right: number): Routine<void> {
    const { items } = this;
    if ((yield* this.compare(items[left], items[right])) > 0) this.swap(left, right);
  }

  private *insertionSort(first: number, last: number): Routine<void> {
    const { items } = this;
    for (let next = first + 1; next <= last; next++) {
      for (let at = next; at > first && (yield* this.compare(items[at], items[at - 1])) < 0; at--)
        this.swap(at, at - 1);
    }
  }

  private *siftDown(first: number, root: number, size: number): Routine<void> {
    const { items } = this;
    for (let parent = root, child = 2 * root + 1; child < size; parent = child, child = 2 * child + 1) {
      if (child + 1 < size && (yield* this.compare(items[first + child], items[first + child + 1])) < 0)
        child++;
      if ((yield* this.compare(items[first + parent], items[first + child])) >= 0) return;
      this.swap(first + parent, first + child);
    }
  }

  private *heapsort(first: number, size: number): Routine<void> {
    for (let root = (size >> 1) - 1; root >= 0; root--) yield* this.siftDown(first, root, size);
    for (let unsorted = size - 1; unsorted > 0; unsorted--) {
      this.swap(first, first + unsorted);
      yield* this.siftDown(first, 0, unsorted);
    }
  }

  private *orderThree(first: number, middle: number, last: number): Routine<void> {
    yield* this.order(first, middle);
    yield* this.order(first, last);
    yield* this.order(middle, last);
  }

  private *partition(first: number, last: number): Routine<number> {
    const { items } = this;
    const middle = (first + last) >> 1;
    yield* this.orderThree(first, middle, last);
    const pivot = items[middle];
    this.swap(middle, last - 1);
    let left = first;
    let right = last - 1;
    while (left < right) {
      while (left < last - 1 && (yield* this.compare(items[++left], pivot)) < 0);
      while (right > first && (yield* this.compare(pivot, items[--right])) < 0);
      if (left < right) this.swap(left, right);
    }
    this.swap(left, last - 1);
    return left;
  }

  *sort(): Routine<void> {
    const { items } = this;
    const ranges = [[0, items.length - 1, 2 * (32 - Math.clz32(items.length))]];
    for (let range = ranges.pop(); range; range = ranges.pop()) {
      const [first, last, depth] = range;
      const size = last - first + 1;
      if (size === 2) yield* this.order(first, last);
      else if (size === 3) yield* this.orderThree(first, first + 1, last);
      else if (size <= INSERTION_SORT_SIZE) yield* this.insertionSort(first, last);
      else if (depth === 0) yield* this.heapsort(first, size);
      else {
        const pivot = yield* this.partition(first, last);
        ranges.push([first, pivot - 1, depth - 1], [pivot + 1, last, depth - 1]);
      }
    }
  }
}

/** The index of an item for which `compareTo` gives zero, or the complement of where it belongs. */
export function* binarySearch(size: number, compareTo: (index: number) => Routine<number>): Routine<number> {
  let low = 0;
  let high = size - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const order = yield* compareTo(middle);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}
