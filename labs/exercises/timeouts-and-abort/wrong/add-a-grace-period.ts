// Fails with expectation: Nothing told it to stop
/** Stops, and rejects with the signal's reason, as soon as the signal is aborted. */
export type Work<T> = (signal: AbortSignal) => Promise<T>;

/** Runs `work` for at most so many milliseconds. The caller can give up sooner by aborting `signal`. */
export async function withTimeout<T>(work: Work<T>, milliseconds: number, signal: AbortSignal): Promise<T> {
  return work(AbortSignal.any([signal, AbortSignal.timeout(milliseconds + 10)]));
}
