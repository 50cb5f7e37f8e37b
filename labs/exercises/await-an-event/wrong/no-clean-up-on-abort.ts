// Fails with expectation: 'position' listener is still attached
import type { EventEmitter } from 'node:events';

/** One device, shared by the whole app. */
export interface Gps extends EventEmitter<{ position: [position: string]; error: [error: Error] }> {
  /** Raises 'position' or 'error' as soon as it knows. Indoors it may raise neither. */
  locate(): void;
}

/** Asks for the current position. The caller can give up by aborting `signal`. */
export async function currentPosition(gps: Gps, signal: AbortSignal) {
  signal.throwIfAborted();
  return new Promise<string>((resolve, reject) => {
    const done = () => {
      gps.off('position', onPosition).off('error', onError);
      signal.removeEventListener('abort', onAbort);
    };
    const onPosition = (position: string) => {
        done();
        resolve(position);
      },
      onError = (error: unknown) => {
        done();
        reject(error);
      },
      onAbort = () => reject(signal.reason);
    gps.on('position', onPosition).on('error', onError);
    signal.addEventListener('abort', onAbort, { once: true });
    gps.locate();
  });
}
