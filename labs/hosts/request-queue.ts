import pLimit from 'p-limit';

export const STOPPED = { status: 'stopped' } as const;

/** Gives a host's requests their turns. Stopping one answers it at once, while the next waits for it to wind up. */
export class RequestQueue {
  private readonly inTurn = pLimit(1);
  private readonly unanswered = new Set<AbortController>();

  /** `perform` gets a signal that `stopAll` aborts too. A request stopped while it waits is never performed. */
  async add<Response>(
    signal: AbortSignal | undefined,
    perform: (signal: AbortSignal) => Promise<Response>,
  ): Promise<Response | typeof STOPPED> {
    if (signal?.aborted) return STOPPED;
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    signal?.addEventListener('abort', stop);
    this.unanswered.add(controller);
    try {
      return await new Promise((resolve, reject) => {
        controller.signal.addEventListener('abort', () => resolve(STOPPED));
        this.inTurn(async () => {
          if (!controller.signal.aborted) resolve(await perform(controller.signal));
        }).catch(reject);
      });
    } finally {
      signal?.removeEventListener('abort', stop);
      this.unanswered.delete(controller);
    }
  }

  stopAll(): void {
    for (const controller of this.unanswered) controller.abort();
  }
}
