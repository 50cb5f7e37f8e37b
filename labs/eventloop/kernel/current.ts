import type { Machine } from './machine';

/** The run in progress. Runs are synchronous, so the built-ins are made once and find their state here. */
export let machine: Machine;

export function setMachine(next: Machine): void {
  machine = next;
}

/** Thrown to unwind the host's stack when a run ends early. A program's `catch` throws it on. */
export const HALT = Symbol('halt');
