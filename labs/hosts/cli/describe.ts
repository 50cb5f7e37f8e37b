import type { ExploreReport, ScheduleFit } from '../../checker/reports';
import type { Diagnosis } from '../../core/diagnosis';
import type { Diagnostic, SourcePosition } from '../../core/source';

export const FIT_NOTICES: Readonly<Record<Exclude<ScheduleFit, 'exact'>, string>> = {
  refound:
    'That schedule no longer fits this program or this release. The same failure was found again on another.',
  lost: 'That schedule does not fit this program or this release, and no run like it was found. Leave it out to start afresh.',
};

function where(at: SourcePosition | null): string {
  return at ? `${at.file}:${at.line}: ` : '';
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
}

export function describeDiagnostic({ severity, code, message, range }: Diagnostic): string {
  const place = range ? `${range.file}:${range.line}:${range.column}: ` : '';
  return `${place}${severity}${code ? ` ${code}` : ''}: ${message}`;
}

export function describeDiagnosis({ kind, message, at, details }: Diagnosis, prefix = ''): string {
  const lines = details.map((detail) => `  ${where(detail.at)}${detail.text}`);
  return [`${where(at)}${prefix}${kind}: ${message}`, ...lines].join('\n');
}

export function describeExploration({ schedules, outcomes, coverage, cutShort }: ExploreReport): string {
  const parts = outcomes.map(({ output, failure, count: times, schedule }) => {
    const printed = output === '' ? [] : output.replace(/\n$/, '').split('\n');
    const heading = `${times.toLocaleString('en-US')} of ${count(schedules, 'schedule')}, such as ${schedule}`;
    const ending = failure ? describeDiagnosis(failure) : 'Finished.';
    return [heading, ...printed.map((line) => `  | ${line}`), ending, ''].join('\n');
  });
  parts.push(`${count(outcomes.length, 'distinct outcome')} in ${count(schedules, 'schedule')}.`);
  if (coverage?.all) parts.push('These cover every schedule that the model has for this program.');
  else if (coverage)
    parts.push(
      `These cover every schedule within ${count(coverage.switches, 'departure')} of the likeliest.`,
    );
  if (cutShort) parts.push('The runs are very long, so the search ended early.');
  return parts.join('\n');
}
