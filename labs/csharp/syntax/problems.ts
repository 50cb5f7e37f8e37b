import { describeLimit, LIMITS } from '../../core/limits';
import type { Diagnostic } from '../../core/source';
import type { Span } from './tree';

export interface Problem extends Omit<Diagnostic, 'range'> {
  readonly span: Span;
}

/** Unwinds the lexer and parser, when they or a later pass could not go on without overflowing the stack. */
export class NestingLimitReached extends Error {
  constructor(
    readonly limit: 'nesting' | 'chain',
    readonly span: Span,
  ) {
    super(`The code reached ${describeLimit(limit)}. Split it into smaller statements or methods.`);
  }
}

export function checkNesting(
  depth: number,
  { start, end }: Span,
  limit: NestingLimitReached['limit'] = 'nesting',
): void {
  if (depth > LIMITS[limit].most) throw new NestingLimitReached(limit, { start, end });
}

/** More errors than this in one file are echoes of the first few. */
const MOST_PROBLEMS = 100;

/** What the lexer and parser found wrong with one file. */
export class Problems {
  private readonly found: Problem[] = [];

  error(code: string, message: string, span: Span): void {
    this.add({ severity: 'error', code, message, span });
  }

  warn(code: string, message: string, span: Span): void {
    this.add({ severity: 'warning', code, message, span });
  }

  /** `feature` is the subject of a sentence, such as "A finalizer". */
  refuse(feature: string, span: Span): void {
    const message = `${feature} is valid C#, but is not supported here.`;
    this.add({ severity: 'unsupported', code: null, message, span });
  }

  /** In source order. The grammar of a refused feature is not known, so no error after one can be trusted. */
  list(): Problem[] {
    const sorted = this.found.toSorted((a, b) => a.span.start - b.span.start);
    const refusal = sorted.findIndex((problem) => problem.severity === 'unsupported');
    return sorted.filter((problem, index) => refusal < 0 || index < refusal || problem.severity !== 'error');
  }

  private add(problem: Problem): void {
    const room = problem.severity === 'warning' ? MOST_PROBLEMS / 2 : MOST_PROBLEMS;
    if (this.found.length < room) this.found.push(problem);
  }
}
