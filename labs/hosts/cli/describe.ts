import type { ExploreReport, ScheduleFit } from '../../checker/reports';
import type { Diagnosis } from '../../core/diagnosis';
import { plural } from '../../core/plural';
import type { Diagnostic, SourcePosition } from '../../core/source';

export const FIT_NOTICES: Readonly<Record<Exclude<ScheduleFit, 'exact'>, string>> = {
  refound:
    'That schedule no longer fits this program or this release. The same failure was found again on another.',
  lost: 'That schedule does not fit this program or this release, and no run like it was found. Leave it out to start afresh.',
};

function where(at: SourcePosition | null): string {
  return at ? `${at.file}:${at.line}: ` : '';
}

export function describeDiagnostic({ severity, code, message, range }: Diagnostic): string {
  const place = range ? `${range.file}:${range.line}:${range.column}: ` : '';
  return `${place}${severity}${code ? ` ${code}` : ''}: ${message}`;
}

export function describeDiagnosis({ kind, message, at, details }: Diagnosis, prefix = ''): string {
  const lines = details.map((detail) => `  ${where(detail.at)}${detail.text}`);
  return [`${where(at)}${prefix}${kind}: ${message}`, ...lines].join('\n');
}

export function describeWarning(warning: Diagnosis): string {
  return describeDiagnosis(warning, 'warning: ');
}

export function describeExploration({ schedules, outcomes, coverage, cutShort }: ExploreReport): string {
  const parts = outcomes.map(({ output, failure, warnings, count, schedule }) => {
    const printed = output === '' ? [] : output.replace(/\n$/, '').split('\n');
    const heading = `${count.toLocaleString('en-US')} of ${plural(schedules, 'schedule')}, such as ${schedule}`;
    const ending = failure ? describeDiagnosis(failure) : 'Finished.';
    const quoted = printed.map((line) => `  | ${line}`);
    return [heading, ...quoted, ...warnings.map(describeWarning), ending, ''].join('\n');
  });
  parts.push(`${plural(outcomes.length, 'distinct outcome')} in ${plural(schedules, 'schedule')}.`);
  if (coverage?.all) parts.push('These cover every schedule that the model has for this program.');
  else if (coverage)
    parts.push(
      `These cover every schedule within ${plural(coverage.switches, 'departure')} of the likeliest.`,
    );
  if (cutShort) parts.push('The runs are very long, so the search ended early.');
  return parts.join('\n');
}
