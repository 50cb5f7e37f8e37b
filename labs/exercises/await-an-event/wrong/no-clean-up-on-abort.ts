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
  return new Promise<string>((ok, no) => {
    const done = () => {
      gps.off('position', p).off('error', e);
      signal.removeEventListener('abort', a);
    };
    const p = (v: string) => {
        done();
        ok(v);
      },
      e = (x: unknown) => {
        done();
        no(x);
      },
      a = () => no(signal.reason);
    gps.on('position', p).on('error', e);
    signal.addEventListener('abort', a, { once: true });
    gps.locate();
  });
}
