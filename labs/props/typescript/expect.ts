import { AssertionError } from 'node:assert';

const schedule = queueMicrotask;

/** Ends the program unless `condition` holds, even if the code that called it catches the error. */
export function expect(condition: unknown, message: string): asserts condition {
  if (condition) return;
  const failure = new AssertionError({ message });
  // No `catch` of the caller's is on the stack in a microtask.
  schedule(() => {
    process.removeAllListeners('uncaughtException');
    throw failure;
  });
  throw failure;
}
