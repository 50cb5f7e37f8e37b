import type { LanguageId } from '../core/source';
import type { EngineResponse } from './protocol';

/**
 * The model's own limits end a loop, and progress is reported after every schedule. So silence this long
 * means one native call that will not return. In either language, that is nearly always a regular
 * expression that backtracks without end.
 */
export const WATCHDOG_SECONDS: Readonly<Record<LanguageId, number>> = { csharp: 30, typescript: 10 };

/** What a host answers when its engine has gone this long without finishing a run. */
export function unresponsive(seconds: number): EngineResponse<never> {
  const message =
    `The program reached the limit of ${seconds} seconds of real time in one run. ` +
    'Look for a runaway regular expression, or one call on a huge value.';
  return { status: 'refused', diagnostics: [{ severity: 'limit', code: null, range: null, message }] };
}
