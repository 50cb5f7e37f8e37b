import type { EngineResponse, Job } from './protocol';

/**
 * The model's own limits end a loop, and progress is reported after every schedule. So silence this long
 * means one native call that will not return: a regular expression that backtracks without end.
 * For a program that has none, the watchdog is only a last resort.
 */
export const WATCHDOG_SECONDS = { backtracking: 10, lastResort: 30 } as const;

export function mayBacktrack({ language, files }: Job): boolean {
  return language === 'typescript' || files.some(({ text }) => text.includes('Regex'));
}

/** What a host answers when its engine has gone this long without finishing a run. */
export function unresponsive(seconds: number): EngineResponse<never> {
  const message =
    `The program reached the limit of ${seconds} seconds of real time in one run. ` +
    'Look for a runaway regular expression, or one call on a huge value.';
  return { status: 'refused', diagnostics: [{ severity: 'limit', code: null, range: null, message }] };
}
