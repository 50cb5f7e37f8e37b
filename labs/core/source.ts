export type LanguageId = 'csharp' | 'typescript';

/**
 * Whose text a file is. Diagnoses point at the learner's lines first, and the timeline
 * plays down props: the shared scaffolding, such as a fake socket, that scenarios use.
 */
export type SourceRole = 'learner' | 'scenario' | 'prop';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
  readonly role: SourceRole;
}

/** Lines count from 1. */
export interface SourcePosition {
  readonly file: string;
  readonly line: number;
}

/** Columns count UTF-16 units from 1, and the end is exclusive. */
export interface SourceRange extends SourcePosition {
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Diagnostic {
  /** `unsupported` is valid code that the model cannot run, and `limit` is code too large for it. */
  readonly severity: 'error' | 'unsupported' | 'limit' | 'warning';
  /** The real compiler's number, such as CS0103, where one applies. */
  readonly code: string | null;
  readonly message: string;
  readonly range: SourceRange | null;
}
