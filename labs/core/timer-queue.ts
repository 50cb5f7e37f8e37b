import type { Microseconds } from './trace';

export interface ScheduledTimer<T> {
  readonly due: Microseconds;
  readonly payload: T;
  readonly sequence: number;
  /** Its place in the heap; -1 once it has been removed. */
  index: number;
}

function firesBefore<T>(a: ScheduledTimer<T>, b: ScheduledTimer<T>): boolean {
  return a.due < b.due || (a.due === b.due && a.sequence < b.sequence);
}

/** Pending timers, earliest first, and in order of creation when due together. */
export class TimerQueue<T> {
  private readonly heap: ScheduledTimer<T>[] = [];
  private created = 0;

  get size(): number {
    return this.heap.length;
  }

  /** In no particular order. */
  get pending(): readonly ScheduledTimer<T>[] {
    return this.heap;
  }

  earliest(): ScheduledTimer<T> | undefined {
    return this.heap[0];
  }

  add(due: Microseconds, payload: T): ScheduledTimer<T> {
    const timer = { due, payload, sequence: this.created++, index: this.heap.length };
    this.heap.push(timer);
    this.settle(timer);
    return timer;
  }

  /** Returns whether it was still pending. */
  remove(timer: ScheduledTimer<T>): boolean {
    if (timer.index < 0) return false;
    const last = this.heap[this.heap.length - 1];
    this.swap(timer, last);
    this.heap.pop();
    timer.index = -1;
    if (last !== timer) this.settle(last);
    return true;
  }

  /** Up to `most` of the timers due by `time`, earliest first. They stay pending. */
  dueBy(time: Microseconds, most: number): ScheduledTimer<T>[] {
    const due: ScheduledTimer<T>[] = [];
    // The next earliest is always a child of one already taken, so the rest of the heap is never visited.
    const { heap } = this;
    const frontier = heap.length > 0 && heap[0].due <= time ? [heap[0]] : [];
    while (frontier.length > 0 && due.length < most) {
      let best = 0;
      for (let at = 1; at < frontier.length; at++) if (firesBefore(frontier[at], frontier[best])) best = at;
      const next = frontier[best];
      due.push(next);
      frontier[best] = frontier[frontier.length - 1];
      frontier.pop();
      for (let child = 2 * next.index + 1; child <= 2 * next.index + 2 && child < heap.length; child++)
        if (heap[child].due <= time) frontier.push(heap[child]);
    }
    return due;
  }

  private settle(timer: ScheduledTimer<T>): void {
    const { heap } = this;
    while (timer.index > 0 && firesBefore(timer, heap[(timer.index - 1) >> 1])) {
      this.swap(timer, heap[(timer.index - 1) >> 1]);
    }
    for (let left = 2 * timer.index + 1; left < heap.length; left = 2 * timer.index + 1) {
      const right = left + 1;
      const child = right < heap.length && firesBefore(heap[right], heap[left]) ? heap[right] : heap[left];
      if (!firesBefore(child, timer)) return;
      this.swap(timer, child);
    }
  }

  private swap(a: ScheduledTimer<T>, b: ScheduledTimer<T>): void {
    const { index } = a;
    a.index = b.index;
    b.index = index;
    this.heap[a.index] = a;
    this.heap[b.index] = b;
  }
}
