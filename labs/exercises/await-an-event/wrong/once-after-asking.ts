// Fails with expectation: missed it
import { once, type EventEmitter } from 'node:events';

/** One device, shared by the whole app. */
export interface Gps extends EventEmitter<{ position: [position: string]; error: [error: Error] }> {
  /** Raises 'position' or 'error' as soon as it knows. Indoors it may raise neither. */
  locate(): void;
}

/** Asks for the current position. The caller can give up by aborting `signal`. */
export async function currentPosition(gps: Gps, signal: AbortSignal): Promise<string> {
  signal.throwIfAborted();
  gps.locate();
  const [position] = await once(gps, 'position', { signal });
  return position;
}
