import type { Rule } from '../checker/lab';

/**
 * Rejects JavaScript that waits by the clock or by asking again and again. It may still put work off by a
 * turn of the event loop, with up to `turns` repeats in all, or set a time limit that never runs out.
 */
export function noPolling(because: string, turns = 20): Rule[] {
  const shared = { id: 'polled', by: 'direct', because } as const;
  return [
    { ...shared, forbidActivity: ['elapsed', 'spin'], allowMillisecondsEach: 1 },
    { ...shared, forbidActivity: ['repeat'], allowCount: turns },
    { ...shared, forbidActivity: ['timer'], apis: ['setInterval'] },
  ];
}

/** Rejects a timer that was unreferenced in place of being cleared. That of `AbortSignal.timeout` cannot be cleared. */
export const NO_TIMER_LEFT: Rule = {
  id: 'left-running',
  forbidActivity: ['leftTimer'],
  exceptApis: ['AbortSignal.timeout'],
  by: 'direct',
  because: 'In a process that stays alive it would still fire, though the work that it served is over.',
};
