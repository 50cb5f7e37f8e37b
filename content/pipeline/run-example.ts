import type { Outcome } from '../../labs/checker/reports';
import type { Diagnostic } from '../../labs/core/source';
import type { Engine } from '../../labs/hosts/engine';
import type { EngineResponse } from '../../labs/hosts/protocol';
import type { Example, Prediction } from '../model';
import type { CodeBlock } from './code-block';
import type { PredictionSource } from './document';
import { highlight } from './highlight';
import { claimHolds } from './prediction';
import type { Report } from './problems';

const SCHEDULES = 200;

export function describeOutcome({ output, failure, warnings }: Outcome): string {
  return [
    `prints="${output.trim().split('\n').join(' | ')}"`,
    ...(failure ? [`fails="${failure.kind}": ${failure.message}`] : []),
    ...warnings.map(({ kind, message }) => `warning (${kind}): ${message}`),
  ].join('\n      ');
}

function listOutcomes(outcomes: readonly Outcome[]): string {
  return outcomes
    .slice(0, 4)
    .map((outcome) => `\n    ${describeOutcome(outcome)}`)
    .join('');
}

function reportRefusal(block: CodeBlock, response: EngineResponse, report: Report): void {
  if (response.status === 'crashed') report(block.line, `The engine crashed: ${response.message}`);
  if (response.status !== 'refused') return;
  for (const { severity, code, message, range } of response.diagnostics) {
    const own = range?.file === block.job.files[0].name ? block.layout[range.line - 1] : undefined;
    if (severity !== 'warning') report(own?.source ?? block.line, `${code ?? severity}: ${message}`);
  }
}

function expectedErrors(block: CodeBlock, engine: Engine, report: Report): Diagnostic[] {
  const { error: expected, run } = block.options;
  const response = engine({ operation: 'diagnose', job: block.job });
  if (expected === undefined) {
    reportRefusal(block, response, report);
    return [];
  }
  const errors =
    response.status === 'refused' ? response.diagnostics.filter((d) => d.severity !== 'warning') : [];
  if (run) report(block.line, 'A block cannot both run and have an error.');
  if (errors.length === 0 || errors.some(({ code }) => code !== expected)) {
    const found = errors.map(({ code, message }) => `${code}: ${message}`).join('; ') || 'no error';
    report(block.line, `Expected only the error ${expected}, but found ${found}`);
  }
  return errors;
}

function sameResult(a: Pick<Outcome, 'output' | 'failure'>, b: Pick<Outcome, 'output' | 'failure'>): boolean {
  return a.output === b.output && a.failure?.kind === b.failure?.kind;
}

/** The distinct things that a reader could see, starting with the run that the Run button shows. */
function findOutcomes(block: CodeBlock, engine: Engine, report: Report): Outcome[] {
  const likeliest = engine({ operation: 'run', job: block.job, trace: false });
  const explored = engine({ operation: 'explore', job: block.job, schedules: SCHEDULES, seed: 1 });
  if (likeliest.status !== 'done' || explored.status !== 'done') {
    reportRefusal(block, likeliest.status === 'done' ? explored : likeliest, report);
    return [];
  }
  const { output, failure, warnings, schedule } = likeliest.report;
  const outcomes: Outcome[] = [{ output, failure, warnings, schedule, count: 0 }];
  for (const outcome of explored.report.outcomes) {
    const index = outcomes.findIndex((known) => sameResult(known, outcome));
    if (index < 0) outcomes.push(outcome);
    else outcomes[index] = { ...outcomes[index], count: outcomes[index].count + outcome.count };
  }
  if (outcomes.length > 1 !== Boolean(block.options.racy)) {
    const problem = block.options.racy
      ? 'This block is marked "racy", but every schedule gave the same outcome:'
      : 'The outcome depends on the schedule. Remove the race, or mark the block "racy":';
    report(block.line, problem + listOutcomes(outcomes));
  }
  return outcomes;
}

function present(block: CodeBlock, outcomes: Outcome[], errors: Diagnostic[]): Example {
  const { id, job, layout, options } = block;
  const tokens = highlight(job.files[0].text, job.language);
  const lines = layout.map(({ hidden, marked }, index) => ({ tokens: tokens[index], hidden, marked }));
  return { id, title: options.title ?? null, job, lines, outcomes, errors };
}

export function runExample(block: CodeBlock, engine: Engine, report: Report): Example {
  const { run, error, fails } = block.options;
  if (!run || error) return present(block, [], expectedErrors(block, engine, report));
  const outcomes = findOutcomes(block, engine, report);
  const kinds = outcomes.flatMap(({ failure }) => failure?.kind ?? []);
  if (outcomes.length > 0 && (kinds.some((kind) => kind !== fails) || (fails && kinds.length === 0))) {
    const problem = fails
      ? `This block is marked fails=${fails}, but:`
      : 'This block fails. If it should, add fails=KIND:';
    report(block.line, problem + listOutcomes(outcomes));
  }
  return present(block, outcomes, []);
}

export function runPrediction(source: PredictionSource, engine: Engine, report: Report): Prediction {
  const outcomes = findOutcomes(source.block, engine, report);
  const right = source.options.flatMap(({ claim }, index) => (claimHolds(claim, outcomes) ? [index] : []));
  if (outcomes.length > 0 && right.length !== 1) {
    report(
      source.line,
      `Exactly one option must be right, but ${right.length} are. The program:${listOutcomes(outcomes)}`,
    );
  }
  return {
    question: source.question,
    example: present(source.block, outcomes, []),
    options: source.options.map(({ label, prints }) => ({ label, prints })),
    answer: right[0],
  };
}
