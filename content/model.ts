import type { Lab } from '../labs/checker/lab';
import type { Outcome, RunReport } from '../labs/checker/reports';
import type { Diagnostic, LanguageId } from '../labs/core/source';
import type { Job } from '../labs/hosts/protocol';
import type { FrontMatter } from './schema';

export type TokenKind = 'keyword' | 'await' | 'type' | 'string' | 'number' | 'comment';

export type Token = string | readonly [text: string, kind: TokenKind];

export interface CodeLine {
  readonly tokens: readonly Token[];
  /** Compiled, but folded away until the reader asks for the whole program. */
  readonly hidden: boolean;
  readonly marked: boolean;
}

/** A code block with what the engine made of it. */
export interface Example {
  /** Its address in the playground. */
  readonly id: string;
  readonly title: string | null;
  readonly job: Job;
  readonly lines: readonly CodeLine[];
  /** The likeliest first; empty for a block that is only shown. */
  readonly outcomes: readonly Outcome[];
  /** Why the compiler refuses it, for a block that is meant not to compile. */
  readonly errors: readonly Diagnostic[];
}

export interface PredictionOption {
  /** Backticks mark code. */
  readonly label: string;
  readonly prints: readonly string[] | null;
}

export interface Prediction {
  readonly question: string;
  readonly example: Example;
  readonly options: readonly PredictionOption[];
  readonly answer: number;
}

export interface Heading {
  readonly id: string;
  readonly depth: number;
  readonly text: string;
}

export interface LessonSummary extends FrontMatter {
  readonly slug: string;
  readonly course: LanguageId;
}

export interface Lesson extends LessonSummary {
  /** The compiled MDX, as a function body. Its components refer by index to the lists below. */
  readonly body: string;
  readonly headings: readonly Heading[];
  readonly examples: readonly Example[];
  readonly predictions: readonly Prediction[];
  readonly lab: Lab;
}

/** Anything that the playground can open. */
export interface PlaygroundProgram {
  readonly id: string;
  readonly title: string;
  readonly job: Job;
  /** The lesson that it comes from. */
  readonly lesson: string | null;
  readonly isLab: boolean;
}

export interface GalleryEntry {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  readonly language: LanguageId;
}

/** All that the pages are made from. */
export interface SiteContent {
  /** In the order of the courses. */
  readonly lessons: readonly Lesson[];
  readonly gallery: readonly GalleryEntry[];
  /** The program on the home page, with its recorded run. */
  readonly showcase: { readonly example: Example; readonly run: RunReport };
}

/** A .NET type, or an object or module of Node. */
export interface ReferenceEntry {
  readonly name: string;
  /** A type's C# header. */
  readonly declaration: string | null;
  readonly members: readonly string[];
}

/** A .NET namespace, or all of Node. */
export interface ReferenceGroup {
  readonly name: string;
  readonly entries: readonly ReferenceEntry[];
}
