import type { SourceFile } from './source';

/** Where the editor's cursor is. Line and column count from 1. */
export interface Cursor {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Completion {
  readonly label: string;
  readonly kind:
    | 'keyword'
    | 'namespace'
    | 'class'
    | 'struct'
    | 'interface'
    | 'enum'
    | 'enumMember'
    | 'method'
    | 'property'
    | 'field'
    | 'event'
    | 'variable';
  /** Its signature or type. */
  readonly detail: string;
}

export interface Hover {
  /** Source text, such as a signature. */
  readonly code: string;
}

export interface SignatureHelp {
  readonly signatures: readonly { readonly label: string; readonly parameters: readonly string[] }[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

/** Answers an editor's questions, on code that is usually half typed. */
export interface LanguageService {
  complete(files: readonly SourceFile[], cursor: Cursor): Completion[];
  hover(files: readonly SourceFile[], cursor: Cursor): Hover | null;
  signatureHelp(files: readonly SourceFile[], cursor: Cursor): SignatureHelp | null;
}
