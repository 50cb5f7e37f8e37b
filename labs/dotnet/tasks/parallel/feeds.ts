import { INFINITE, type Routine } from '../../kernel';
import { DotnetObject, type Eventually, getEnumerator, required, settle } from '../../objects';
import { OwnedLock } from '../../threading/owned-lock';

export interface Iteration {
  readonly value: unknown;
  readonly index: number;
}

/** Hands a loop's items to its workers, one at a time and in order. */
export interface Feed {
  next(): Eventually<Iteration | null>;
  dispose(): Eventually<unknown>;
}

export function rangeFeed(from: number | bigint, to: number | bigint): Feed {
  let next = from;
  return {
    next: () => (next < to ? { index: Number(next), value: next++ } : null),
    dispose: () => {},
  };
}

/** An enumerator that runs the program's code is stepped under a lock. */
export function* sequenceFeed(source: unknown, api: string): Routine<Feed> {
  const enumerator = yield* getEnumerator(required(source, 'source'));
  const lock = source instanceof DotnetObject && source.elements ? null : new OwnedLock('lock', source);
  let index = 0;
  let isOver = false;
  return {
    *next(): Routine<Iteration | null> {
      if (lock) yield* lock.enter(api, INFINITE);
      try {
        isOver ||= !(yield* settle(enumerator.moveNext()));
        return isOver ? null : { value: enumerator.current, index: index++ };
      } finally {
        lock?.exit();
      }
    },
    dispose: () => enumerator.dispose(),
  };
}
