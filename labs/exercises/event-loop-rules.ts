import type { Rule } from '../checker/lab';

/**
 * Rejects JavaScript that waits by the clock or by asking again and again. It may still put work off
 * by a turn of the event loop, or set a time limit that never runs out.
 */
export function noPolling(because: string): Rule[] {
  const shared = { id: 'polled', by: 'direct', because } as const;
  return [
    { ...shared, forbidActivity: ['elapsed', 'spin'], allowMilliseconds: 20 },
    { ...shared, forbidActivity: ['timer'], apis: ['setImmediate'], allowCount: 100 },
  ];
}
