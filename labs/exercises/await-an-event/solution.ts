import type { EventEmitter } from 'node:events';

/** One device, shared by the whole app. */
export interface Gps extends EventEmitter<{ position: [position: string]; error: [error: Error] }> {
  /** Raises 'position' or 'error' as soon as it knows. Indoors it may raise neither. */
  locate(): void;
}

/** Asks for the current position. The caller can give up by aborting `signal`. */
export async function currentPosition(gps: Gps, signal: AbortSignal): Promise<string> {
  signal.throwIfAborted();
  const { promise, resolve, reject } = Promise.withResolvers<string>();
  const onAbort = (): void => reject(signal.reason);
  gps.on('position', resolve);
  gps.on('error', reject);
  signal.addEventListener('abort', onAbort);
  try {
    gps.locate();
    return await promise;
  } finally {
    gps.off('position', resolve);
    gps.off('error', reject);
    signal.removeEventListener('abort', onAbort);
  }
}
