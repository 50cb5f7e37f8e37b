import { setTimeout as sleep } from 'node:timers/promises';

/** Stops, and rejects with the signal's reason, as soon as the signal is aborted. */
export type Work<T> = (signal: AbortSignal) => Promise<T>;

/** Runs `work` for at most so many milliseconds. The caller can give up sooner by aborting `signal`. */
export async function withTimeout<T>(work: Work<T>, milliseconds: number, signal: AbortSignal): Promise<T> {
  const over = new AbortController();
  const timedOut = sleep(milliseconds, null, { signal: over.signal }).then(() => {
    throw Object.assign(new Error('The work took too long.'), { name: 'TimeoutError' });
  });
  try {
    return await Promise.race([work(AbortSignal.any([signal, over.signal])), timedOut]);
  } finally {
    over.abort();
  }
}
