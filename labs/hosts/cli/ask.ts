import type { Diagnostic } from '../../core/source';
import { createEngine } from '../engine';
import { loadLanguage } from '../load-language';
import type { EngineRequest, EngineResponse, Operation } from '../protocol';
import { mayBacktrack, unresponsive, WATCHDOG_SECONDS } from '../unresponsive';
import { describeDiagnostic } from './describe';
import { withWatchdog } from './watchdog';

export type Answer<O extends Operation> = Extract<EngineResponse<O>, { status: 'done' }>;

export class RefusedProgram extends Error {
  constructor(readonly errors: readonly Diagnostic[]) {
    super(errors.map(describeDiagnostic).join('\n'));
  }
}

/** Puts a request to the engine, shows the compiler's warnings, and throws unless there is a report. */
export async function ask<O extends Operation>(
  request: EngineRequest<O> & { readonly operation: O },
): Promise<Answer<O>> {
  const { language } = request.job;
  const seconds = WATCHDOG_SECONDS.backtracking;
  let timedOut: EngineResponse<never> | undefined;
  const loaded = await loadLanguage(language);
  // A watchdog costs a thread for each run, so a program that cannot need one goes without.
  const watched = mayBacktrack(request.job)
    ? withWatchdog(loaded, seconds, () => (timedOut = unresponsive(seconds)))
    : loaded;
  const answered = createEngine({ [language]: watched })<O>(request);
  const response = timedOut ?? answered;
  if (response.status === 'refused') {
    throw new RefusedProgram(response.diagnostics.filter(({ severity }) => severity !== 'warning'));
  }
  if (response.status !== 'done') throw new Error('message' in response ? response.message : response.status);
  for (const warning of response.diagnostics) console.error(describeDiagnostic(warning));
  return response;
}
