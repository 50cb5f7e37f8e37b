import { execFileSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import { realProject } from '../../components/playground/real-project';
import type { LanguageId } from '../../labs/core/source';
import type { Job } from '../../labs/hosts/protocol';
import { buildForDotnet, findDotnet } from './dotnet';
import { buildForNode, node24 } from './node';
import type { ObservedOutcome, RealProgram } from './outcome';
import type { Subject } from './subjects';

/** A run that outlasts the first watchdog may only have met a busy machine, so it gets a longer one. */
export const WATCHDOGS = { first: 4_000, patient: 15_000 };

const RUNS = { agreeing: 3, most: 9, racy: 6, ending: 3 };

export function runtimeName(language: LanguageId): string {
  if (language === 'csharp') return `.NET SDK ${findDotnet()?.version}`;
  return `Node ${execFileSync(node24(), ['--version'], { encoding: 'utf8' }).trim()}`;
}

/** Builds the files that the playground offers for download, so those are what is tested. */
export async function buildReal(job: Job): Promise<RealProgram> {
  const files = Object.entries(realProject(job).files).map(([name, text]) => ({ name, text }));
  if (job.language === 'typescript')
    return buildForNode(files, job.files.find(({ role }) => role === 'scenario')?.name);
  return buildForDotnet(
    files.filter(({ name }) => name.endsWith('.cs')),
    job.settings.processors,
  );
}

/** Runs it several times, and returns each distinct outcome once. */
export async function observeReal({ job, claim }: Subject): Promise<ObservedOutcome[]> {
  const program = await buildReal(job);
  if (claim === 'compiles') return [];

  let hangs = false;
  async function runOnce(): Promise<ObservedOutcome> {
    let outcome = await program.run(WATCHDOGS.first);
    if (outcome.ending === 'hang' && !hangs) outcome = await program.run(WATCHDOGS.patient);
    hangs ||= outcome.ending === 'hang';
    return claim === 'ending' ? { ...outcome, output: '' } : outcome;
  }

  const seen: ObservedOutcome[] = [];
  const distinct = (): ObservedOutcome[] => [
    ...new Map(seen.map((one) => [JSON.stringify(one), one])).values(),
  ];
  if (claim !== 'race-free') {
    while (seen.length < RUNS[claim]) seen.push(await runOnce());
    return distinct();
  }
  // A busy machine can reorder even well spaced events, so one odd run is not believed.
  while (seen.length < RUNS.most) {
    const latest = await runOnce();
    seen.push(latest);
    const agreeing = seen.filter((one) => isDeepStrictEqual(one, latest)).length;
    if (agreeing >= RUNS.agreeing && agreeing >= seen.length - 2) return [latest];
  }
  const shown = JSON.stringify(distinct(), null, 2);
  throw new Error(`The real runs disagree. Remove the race, or start a line with "// Racy".\n${shown}`);
}
