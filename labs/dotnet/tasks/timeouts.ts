import { INFINITE } from '../kernel';
import { argumentOutOfRange } from '../objects';
import type { TimeSpan } from '../system/time-span';

const LONGEST_WAIT = 0x7fff_ffff;
const LONGEST_TIMER = 0xffff_fffe;

const BAD_TIMER =
  'The value needs to translate in milliseconds to -1 (signifying an infinite timeout), 0, ' +
  'or a positive integer less than or equal to the maximum allowed timer duration.';

/** The two ways in which a blocking call's overloads take a timeout. */
export interface TimeoutArguments {
  readonly millisecondsTimeout?: number;
  readonly timeout?: TimeSpan;
}

export const TIMEOUTS = ['int millisecondsTimeout', 'TimeSpan timeout'];

/** In whole milliseconds. With no argument the wait never ends. */
export function waitTimeout({ millisecondsTimeout = INFINITE, timeout }: TimeoutArguments): number {
  const milliseconds = timeout ? Math.trunc(timeout.totalMilliseconds) : millisecondsTimeout;
  if (milliseconds >= INFINITE && milliseconds <= LONGEST_WAIT) return milliseconds;
  throw argumentOutOfRange(timeout ? 'timeout' : 'millisecondsTimeout');
}

/** The length of a timer, in whole milliseconds. */
export function timerLength(span: TimeSpan, paramName: string, message: string | null = BAD_TIMER): number {
  const milliseconds = Math.trunc(span.totalMilliseconds);
  if (milliseconds < INFINITE || milliseconds > LONGEST_TIMER) throw argumentOutOfRange(paramName, message);
  return milliseconds;
}
