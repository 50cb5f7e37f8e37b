// Fails with expectation: own listener was removed
import type { EventEmitter } from 'node:events';

/** One device, shared by the whole app. */
export interface Gps extends EventEmitter<{ position: [position: string]; error: [error: Error] }> {
  /** Raises 'position' or 'error' as soon as it knows. Indoors it may raise neither. */
  locate(): void;
}

/** Asks for the current position. The caller can give up by aborting `signal`. */
export function currentPosition(gps: Gps, signal: AbortSignal): Promise<string> {
  if (signal.aborted) return Promise.reject(signal.reason);
  const { promise, resolve, reject } = Promise.withResolvers<string>();
  const onAbort = (): void => reject(signal.reason);
  gps.on('position', resolve).on('error', reject);
  signal.addEventListener('abort', onAbort);
  gps.locate();
  return promise.finally(() => {
    gps.off('position', resolve).removeAllListeners('error');
    signal.removeEventListener('abort', onAbort);
  });
}
