import { createJudge } from '../../labs/checker/judge';
import { search } from '../../labs/checker/search';
import type { Rig } from '../../labs/checker/trial';
import { DEFAULT_SETTINGS } from '../../labs/core/program';
import { describeDiagnostic } from '../../labs/hosts/cli/describe';
import { bundledLanguage } from './bundled';
import type { Job } from '../../labs/hosts/protocol';
import { endsAlike, isSameOutcome, type ObservedOutcome } from './outcome';
import type { Subject } from './subjects';

const REACH_SCHEDULES = 3000;

export async function rigFor({ language, files, settings, rules }: Job): Promise<Rig> {
  const { program, diagnostics } = bundledLanguage(language).compile(files);
  if (!program) throw new Error(diagnostics.map(describeDiagnostic).join('\n'));
  return { program, settings: { ...DEFAULT_SETTINGS, ...settings }, judge: createJudge(files, rules) };
}

/** The real outcomes that no explored schedule of the model gives. A lab's rules play no part. */
export async function unreached(
  { job, claim }: Subject,
  real: ObservedOutcome[],
): Promise<ObservedOutcome[]> {
  let left = real;
  search(await rigFor(job), { schedules: REACH_SCHEDULES }, ({ result }) => {
    left = left.filter(
      (one) => !(claim === 'ending' ? endsAlike(one, result, false) : isSameOutcome(one, result)),
    );
    return left.length === 0;
  });
  return left;
}
