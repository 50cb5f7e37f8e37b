import { INFINITE, machine, type Routine, type Waitable, type WaitQueue, type WaitStyle } from '../kernel';
import type { Implementation } from '../library/declare';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { Deadline, type Timeout, timeoutOverloads } from './timeouts';

export interface WaitingPlace {
  readonly waiters: WaitQueue;
  readonly on: Waitable;
  readonly api: string;
  readonly style?: WaitStyle;
}

/** Waits in the queue, looking again at each wake, until the condition holds (true) or time is up (false). */
export function* waitUntil(
  holds: () => boolean,
  { waiters, on, api, style }: WaitingPlace,
  timeout: number,
  token: TokenObject = NO_TOKEN,
): Routine<boolean> {
  const { thread } = machine;
  const deadline = new Deadline(timeout);
  const registration =
    token.canBeCanceled && !token.isCancellationRequested
      ? token.onCancel(() => void machine.wake(thread, on))
      : null;
  try {
    while (!holds()) {
      token.throwIfCancellationRequested();
      if (!(yield* waiters.wait(on, api, deadline.remaining, style))) return false;
    }
    return true;
  } finally {
    registration?.unregister();
  }
}

/** The six overloads that a slim primitive's wait has. */
export function waitMembers<TSelf>(
  name: string,
  wait: (self: TSelf, timeout: Timeout, token: TokenObject) => Routine<boolean>,
): Record<string, Implementation> {
  const withDefaults = (self: TSelf, timeout: Timeout = INFINITE, token = NO_TOKEN): Routine<boolean> =>
    wait(self, timeout, token);
  return {
    [`void ${name}()`]: withDefaults,
    [`void ${name}(CancellationToken cancellationToken)`]: (self: TSelf, token: TokenObject) =>
      wait(self, INFINITE, token),
    ...timeoutOverloads(`bool ${name}($)`, withDefaults),
    ...timeoutOverloads(`bool ${name}($, CancellationToken cancellationToken)`, withDefaults),
  };
}
