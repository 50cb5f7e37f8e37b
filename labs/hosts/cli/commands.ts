import type { RunReport } from '../../checker/reports';
import { parseSchedule } from '../../checker/schedule';
import type { Diagnosis } from '../../core/diagnosis';
import { plural } from '../../core/plural';
import type { RunSettings } from '../../core/program';
import type { Diagnostic } from '../../core/source';
import { listLabSlugs, loadLab } from '../../exercises/catalog';
import { labJob, programJob } from '../jobs';
import type { Job } from '../protocol';
import { ask, type Answer } from './ask';
import { describeDiagnosis, describeExploration, describeWarning, FIT_NOTICES } from './describe';
import { findLab, readInput } from './input';
import { diagnosisJson, diagnosticJson, printJson, type DiagnosisJson } from './json';
import { EXIT, Refusal } from './refusal';

export interface Options extends Partial<RunSettings> {
  readonly json?: boolean;
  readonly seed?: number;
  readonly schedule?: string;
  readonly schedules?: number;
}

async function jobForFile(path: string, options: Options): Promise<Job> {
  const { language, name, text } = await readInput(path);
  const { processors, uiThread = false, longStalls = false } = options;
  if (language !== 'csharp' && (processors || uiThread)) {
    throw new Refusal(
      `--processors and --ui-thread are for C#. ${path} runs on the event loop's one thread.`,
    );
  }
  return programJob(language, name, text, { uiThread, longStalls, ...(processors && { processors }) });
}

async function replay(job: Job, schedule: string): Promise<Answer<'replay'>> {
  const parsed = parseSchedule(schedule);
  if (typeof parsed === 'string') throw new Refusal(parsed);
  const answer = await ask({ operation: 'replay', job, schedule });
  const { fit } = answer.report;
  if (fit === 'lost') throw new Refusal(FIT_NOTICES.lost);
  if (fit === 'refound') console.error(FIT_NOTICES.refound);
  return answer;
}

function warningsJson(run: RunReport, diagnostics: readonly Diagnostic[]): DiagnosisJson[] {
  return [...diagnostics.map(diagnosticJson), ...run.warnings.map(diagnosisJson)];
}

function tellDiagnoses({ warnings, failure, schedule }: RunReport): void {
  for (const warning of warnings) console.error(describeWarning(warning));
  if (failure) console.error(`${describeDiagnosis(failure)}\nReplay it with --schedule ${schedule}`);
}

/** Some features cannot be seen until they run, and are refused then with the kind `compile`. */
function exitStatus(runs: readonly { readonly failure: Diagnosis | null }[]): number {
  if (runs.some(({ failure }) => failure?.kind === 'compile')) return EXIT.refused;
  return runs.some(({ failure }) => failure) ? EXIT.failed : EXIT.passed;
}

export async function runCommand(path: string, options: Options): Promise<number> {
  const job = await jobForFile(path, options);
  const { diagnostics, report } =
    options.schedule === undefined
      ? await ask({ operation: 'run', job, seed: options.seed })
      : await replay(job, options.schedule);
  const { run, fit } = 'fit' in report ? report : { run: report, fit: undefined };
  const { output, failure, schedule } = run;

  if (options.json) {
    const warnings = warningsJson(run, diagnostics);
    printJson({ output, failure: failure && diagnosisJson(failure), warnings, schedule, fit });
  } else {
    process.stdout.write(output);
    tellDiagnoses(run);
  }
  return exitStatus([run]);
}

export async function exploreCommand(path: string, options: Options): Promise<number> {
  const { schedules, seed } = options;
  const { report } = await ask({
    operation: 'explore',
    job: await jobForFile(path, options),
    schedules,
    seed,
  });
  if (options.json) {
    const outcomes = report.outcomes.map((outcome) => ({
      ...outcome,
      failure: outcome.failure && diagnosisJson(outcome.failure),
      warnings: outcome.warnings.map(diagnosisJson),
    }));
    printJson({ ...report, outcomes });
  } else {
    console.error(describeExploration(report));
  }
  return exitStatus(report.outcomes);
}

async function jobForAnswer(root: string, slug: string, path: string | undefined): Promise<Job> {
  const lab = findLab(slug, root);
  if (path === undefined) return labJob(lab, lab.starter);
  const { language, text } = await readInput(path);
  if (language !== lab.language)
    throw new Refusal(`${path} is not in the language of ${lab.fileName}, which it stands for.`);
  return labJob(lab, text);
}

export async function checkCommand(
  root: string,
  slug: string,
  path: string | undefined,
  options: Options,
): Promise<number> {
  const job = await jobForAnswer(root, slug, path);
  const { diagnostics, report } =
    options.schedule === undefined
      ? await ask({ operation: 'check', job, schedules: options.schedules, seed: options.seed })
      : await replay(job, options.schedule);
  const { run } = report;
  const { schedules, fit } = 'fit' in report ? { schedules: 1, ...report } : { fit: undefined, ...report };

  if (options.json) {
    const failures = run.failure
      ? [{ ...diagnosisJson(run.failure), schedule: run.schedule, output: run.output }]
      : [];
    printJson({ passed: !run.failure, schedules, failures, warnings: warningsJson(run, diagnostics), fit });
  } else {
    console.error(`${run.failure ? 'Failed after' : 'Passed on'} ${plural(schedules, 'schedule')}.`);
    tellDiagnoses(run);
  }
  return exitStatus([run]);
}

export function listCommand(root: string, { json }: Options): number {
  const labs = listLabSlugs(root).map((slug) => {
    const { language, title } = loadLab(slug, root);
    return { slug, language, title };
  });
  const rows = labs.map(({ slug, language, title }) => `${slug.padEnd(28)}${language.padEnd(12)}${title}`);
  if (json) printJson(labs);
  else console.error(rows.join('\n'));
  return EXIT.passed;
}
