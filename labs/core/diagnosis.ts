import type { SourcePosition } from './source';

export type DiagnosisKind =
  'deadlock' | 'hang' | 'spin' | 'starvation' | 'exception' | 'leak' | 'expectation' | 'limit' | 'compile';

/** One line of an explanation, such as one link in a deadlock's cycle. */
export interface DiagnosisDetail {
  readonly text: string;
  readonly at: SourcePosition | null;
}

export interface Diagnosis {
  readonly kind: DiagnosisKind;
  /** A stable name within the kind: an exception type, a limit, a compiler number or a lab's rule. */
  readonly code: string | null;
  /** What happened in this run, in a sentence or two. */
  readonly message: string;
  /** The learner's line where one is involved, else the scenario's. */
  readonly at: SourcePosition | null;
  readonly details: readonly DiagnosisDetail[];
}

/** A refusal of something that could not be seen until the program ran. */
export function unsupportedFeature(feature: string, at: SourcePosition | null): Diagnosis {
  return {
    kind: 'compile',
    code: 'unsupported',
    message: `${feature} is not supported here.`,
    at,
    details: [],
  };
}
