/** Stops, and rejects with the signal's reason, as soon as the signal is aborted. */
export type Work<T> = (signal: AbortSignal) => Promise<T>;

/** Runs `work` for at most so many milliseconds. The caller can give up sooner by aborting `signal`. */
export async function withTimeout<T>(work: Work<T>, milliseconds: number, signal: AbortSignal): Promise<T> {
  const timedOut = new Promise<never>((_, reject) => {
    setTimeout(() => reject(new DOMException('The work took too long.', 'TimeoutError')), milliseconds);
  });
  return Promise.race([work(signal), timedOut]);
}
