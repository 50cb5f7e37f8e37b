import type { Diagnosis } from '../../core/diagnosis';
import type { Diagnostic, SourcePosition } from '../../core/source';

/** Scripts rely on these fields, so they are only ever added to. */
export interface DiagnosisJson {
  readonly kind: Diagnosis['kind'] | 'usage' | 'internal';
  readonly code: string | null;
  readonly message: string;
  readonly file: string | null;
  readonly line: number | null;
  readonly details: readonly { text: string; file: string | null; line: number | null }[];
}

function positionJson(at: SourcePosition | null): Pick<DiagnosisJson, 'file' | 'line'> {
  return { file: at?.file ?? null, line: at?.line ?? null };
}

export function diagnosisJson({ kind, code, message, at, details }: Diagnosis): DiagnosisJson {
  const detailsJson = details.map((detail) => ({ text: detail.text, ...positionJson(detail.at) }));
  return { kind, code, message, ...positionJson(at), details: detailsJson };
}

export function diagnosticJson({ severity, code, message, range }: Diagnostic): DiagnosisJson {
  const kind = severity === 'limit' ? 'limit' : 'compile';
  const text = code ? `${code}: ${message}` : message;
  return {
    kind,
    code: severity === 'unsupported' ? severity : code,
    message: text,
    ...positionJson(range),
    details: [],
  };
}

export function messageJson(kind: DiagnosisJson['kind'], message: string): DiagnosisJson {
  return { kind, code: null, message, ...positionJson(null), details: [] };
}

/** A refusal, in the shape that the command's caller reads when all goes well. */
export function refusalJson(command: string, reasons: readonly DiagnosisJson[]): object {
  const [failure] = reasons;
  const run = { output: '', failure, schedule: null };
  if (command === 'check') {
    return {
      passed: false,
      schedules: 0,
      failures: reasons.map((reason) => ({ ...reason, schedule: null })),
    };
  }
  if (command === 'explore')
    return { schedules: 0, outcomes: [{ ...run, count: 0 }], failure, errors: reasons };
  return { ...run, warnings: [], errors: reasons };
}

export function printJson(document: unknown): void {
  process.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
}
