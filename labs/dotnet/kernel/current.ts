import type { Machine } from './machine';

/** The machine of the run in progress. Runs never overlap, so library code need not pass it around. */
export let machine: Machine;

export function install(next: Machine): void {
  machine = next;
}

/**
 * State that starts afresh in each run, such as a library type's static field. Side tables belong here too:
 * a WeakMap that outlives runs keeps each one's objects alive until a full collection.
 */
export class RunLocal<T> {
  private run = 0;
  private current: T | undefined;

  constructor(private readonly initial: () => T) {}

  get value(): T {
    if (this.run !== machine.runId) this.value = this.initial();
    return this.current as T;
  }

  set value(value: T) {
    this.run = machine.runId;
    this.current = value;
  }
}
