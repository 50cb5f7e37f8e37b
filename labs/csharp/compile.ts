import { type LimitName, LIMITS, describeLimit } from '../core/limits';
import type { Compilation, Compiler } from '../core/program';
import type { Diagnostic, SourceFile } from '../core/source';
import { bindProgram } from './binding';
import { emitProgram } from './emit';
import { programOf } from './runtime/entry';
import { parseFile } from './syntax';

/** As V8 and JavaScriptCore word it, and as SpiderMonkey does. */
const STACK_OVERFLOW = /call stack size|too much recursion/;

function refuses(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity !== 'warning');
}

function tooLarge(code: LimitName, message: string): Compilation {
  return { program: null, diagnostics: [{ severity: 'limit', code, message, range: null }] };
}

function compile(files: readonly SourceFile[]): Compilation {
  const trees = files.map(parseFile);
  const syntactic = trees.flatMap(({ diagnostics }) => diagnostics);
  if (refuses(syntactic)) return { program: null, diagnostics: syntactic };

  const { program, diagnostics: semantic } = bindProgram(trees);
  const diagnostics = [...syntactic, ...semantic];
  if (refuses(diagnostics) || !program.entryPoint) return { program: null, diagnostics };
  return { program: programOf(emitProgram(program, program.entryPoint)), diagnostics };
}

export const compileCSharp: Compiler = (files) => {
  const size = files.reduce((total, { text }) => total + text.length, 0);
  if (size > LIMITS.sourceSize.most)
    return tooLarge('sourceSize', `The program is over ${describeLimit('sourceSize')}.`);
  try {
    return compile(files);
  } catch (fault) {
    // The parser bounds nesting and chains, but a flat list, such as thousands of case labels, may be lowered to a deep tree.
    if (!(fault instanceof Error) || !STACK_OVERFLOW.test(fault.message)) throw fault;
    return tooLarge(
      'nesting',
      'An expression or statement has too many parts to compile. Split it into smaller ones.',
    );
  }
};
