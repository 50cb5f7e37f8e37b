import { LIMITS, describeLimit } from '../core/limits';
import type { Compiler } from '../core/program';
import type { Diagnostic } from '../core/source';
import { bindProgram } from './binding';
import { emitProgram } from './emit';
import { programOf } from './runtime/entry';
import { parseFile } from './syntax';

function refuses(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity !== 'warning');
}

export const compileCSharp: Compiler = (files) => {
  if (files.reduce((size, { text }) => size + text.length, 0) > LIMITS.sourceSize.most) {
    const message = `The program is over ${describeLimit('sourceSize')}.`;
    return { program: null, diagnostics: [{ severity: 'limit', code: null, message, range: null }] };
  }

  const trees = files.map(parseFile);
  const syntactic = trees.flatMap(({ diagnostics }) => diagnostics);
  if (refuses(syntactic)) return { program: null, diagnostics: syntactic };

  const { program, diagnostics: semantic } = bindProgram(trees);
  const diagnostics = [...syntactic, ...semantic];
  if (refuses(diagnostics) || !program.entryPoint) return { program: null, diagnostics };
  return { program: programOf(emitProgram(program, program.entryPoint)), diagnostics };
};
