import type { EngineResponse } from './protocol';

/** What a host answers when its engine has gone this long without finishing a run. */
export function unresponsive(seconds: number): EngineResponse<never> {
  const message =
    `The program reached the limit of ${seconds} seconds of real time in one run. ` +
    'Look for a runaway regular expression, or one call on a huge value.';
  return { status: 'refused', diagnostics: [{ severity: 'limit', code: null, range: null, message }] };
}
