import { INFINITE, type Routine } from '../../kernel';
import {
  DotnetObject,
  type EnumeratorObject,
  type Eventually,
  getEnumerator,
  required,
  settle,
} from '../../objects';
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

class SequenceFeed implements Feed {
  private index = 0;
  private isOver = false;

  constructor(
    private readonly enumerator: EnumeratorObject,
    private readonly lock: OwnedLock | null,
    private readonly api: string,
  ) {}

  *next(): Routine<Iteration | null> {
    const { enumerator, lock } = this;
    if (lock) yield* lock.enter(this.api, INFINITE);
    try {
      this.isOver ||= !(yield* settle(enumerator.moveNext()));
      return this.isOver ? null : { value: enumerator.current, index: this.index++ };
    } finally {
      lock?.exit();
    }
  }

  dispose(): Eventually<unknown> {
    return this.enumerator.dispose();
  }
}

/** An enumerator that runs the program's code is stepped under a lock. */
export function* sequenceFeed(source: unknown, api: string): Routine<Feed> {
  const enumerator = yield* getEnumerator(required(source, 'source'));
  const lock = source instanceof DotnetObject && source.elements ? null : new OwnedLock('lock', source);
  return new SequenceFeed(enumerator, lock, api);
}
