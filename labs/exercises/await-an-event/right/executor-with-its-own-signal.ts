import type { EventEmitter } from 'node:events';

/** One device, shared by the whole app. */
export interface Gps extends EventEmitter<{ position: [position: string]; error: [error: Error] }> {
  /** Raises 'position' or 'error' as soon as it knows. Indoors it may raise neither. */
  locate(): void;
}

/** Asks for the current position. The caller can give up by aborting `signal`. */
export function currentPosition(gps: Gps, signal: AbortSignal): Promise<string> {
  if (signal.aborted) return Promise.reject(signal.reason);
  const over = new AbortController();
  return new Promise<string>((resolve, reject) => {
    gps.once('position', resolve).once('error', reject);
    over.signal.onabort = () => gps.off('position', resolve).off('error', reject);
    signal.addEventListener('abort', () => reject(signal.reason), { signal: over.signal });
    gps.locate();
  }).finally(() => over.abort());
}
