import { INFINITE, machine } from '../kernel';
import type { Implementation } from '../library/declare';
import { argumentOutOfRange } from '../objects';
import type { TimeSpan } from '../system/time-span';

export type Timeout = number | TimeSpan;

const LONGEST = 2 ** 31 - 1;

/** Whole milliseconds, or INFINITE. */
export function toMilliseconds(timeout: Timeout): number {
  const isNumber = typeof timeout === 'number';
  const milliseconds = isNumber ? timeout : Math.trunc(timeout.totalMilliseconds);
  if (milliseconds >= INFINITE && milliseconds <= LONGEST) return milliseconds;
  const name = isNumber ? 'millisecondsTimeout' : 'timeout';
  const message = `${name} ('${milliseconds}') must be greater than or equal to '-1'.`;
  throw argumentOutOfRange(name, message, { value: null, text: String(milliseconds) });
}

/** Declares a member twice, with `$` in its signature as an int timeout and as a TimeSpan. */
export function timeoutOverloads(signature: string, body: Implementation): Record<string, Implementation> {
  return {
    [signature.replace('$', 'int millisecondsTimeout')]: body,
    [signature.replace('$', 'TimeSpan timeout')]: body,
  };
}

/** A timeout that lasts across several waits. */
export class Deadline {
  private readonly start = machine.now;

  constructor(private readonly timeout: number) {}

  get remaining(): number {
    if (this.timeout === INFINITE) return INFINITE;
    return Math.max(0, this.timeout - Math.floor((machine.now - this.start) / 1000));
  }
}
