/** Waits until no timer or job is left, so that whatever has not happened by then never will. */
export function untilIdle(): Promise<void> {
  return new Promise((resolve) => {
    const nothingLeftToRun = (): void => resolve();
    // Node raises 'beforeExit' again only if the event loop has had more to do.
    process.once('beforeExit', () => setImmediate(nothingLeftToRun));
  });
}

export interface Outcome {
  state: 'pending' | 'fulfilled' | 'rejected';
  /** The result, or the reason for the rejection. */
  value?: unknown;
}

/** A live view of a promise, which can be read without waiting for it. */
export function track(promise: PromiseLike<unknown>): Outcome {
  const outcome: Outcome = { state: 'pending' };
  promise.then(
    (value) => Object.assign(outcome, { state: 'fulfilled', value }),
    (value) => Object.assign(outcome, { state: 'rejected', value }),
  );
  return outcome;
}

/** Whether it was rejected with this error, or with another that wraps it. */
export function failedWith({ state, value }: Outcome, error: unknown): boolean {
  return state === 'rejected' && isOrWraps(value, error);
}

function isOrWraps(thrown: unknown, error: unknown): boolean {
  if (thrown === error) return true;
  if (!(thrown instanceof Error)) return false;
  const wrapped = [thrown.cause, ...(thrown instanceof AggregateError ? thrown.errors : [])];
  return wrapped.some((inner) => isOrWraps(inner, error));
}

/** What became of it, to follow "it" in a sentence. */
export function fate({ state, value }: Outcome): string {
  if (state === 'pending') return 'never settled';
  return state === 'fulfilled' ? 'succeeded' : `failed with "${String(value)}"`;
}
