import type { BoundProgram } from '../binding/bound-statements';
import type { Executable } from '../runtime/entry';
import { methodsOf } from '../symbols/hierarchy';
import type { MethodSymbol } from '../symbols/symbols';
import { emitTypeCode } from './classes';
import { emitFunction } from './functions';
import { emitIntrinsic } from './intrinsics';
import type { Code } from './linker';
import { ModuleScope, Scope } from './scope';
import { emitStaticStorage } from './statics';

/** Turns a program with no errors into JavaScript generators, and loads them. */
export function emitProgram(program: BoundProgram, entryPoint: MethodSymbol): Executable {
  const module = new ModuleScope(program);
  const { linker } = module;
  const define = (symbol: MethodSymbol, code: Code): Code => `const ${linker.name('m', symbol)} = ${code};`;
  const functions = [...program.functions].map(([symbol, bound]) =>
    define(symbol, emitFunction(new Scope(module, symbol, bound), bound)),
  );
  const intrinsics = program.types
    .flatMap(({ members }) => members.flatMap(methodsOf))
    .map((symbol) =>
      symbol.intrinsic
        ? define(symbol, emitIntrinsic(new Scope(module, symbol), symbol, symbol.intrinsic))
        : '',
    );
  const statics = program.types
    .filter((type) => module.hasStatics(type))
    .map((type) => emitStaticStorage(module, type));
  const source = [
    'let m;',
    ...module.hoisted,
    ...functions,
    ...intrinsics,
    ...program.types.map((type) => emitTypeCode(module, type)),
    ...statics.map(({ declaration }) => declaration),
    `const reset = (machine) => { m = machine; ${statics.map(({ reset }) => reset).join(' ')} };`,
    `return { reset, main: ${linker.name('m', entryPoint)} };`,
  ];
  return linker.instantiate(source.join('\n')) as Executable;
}
