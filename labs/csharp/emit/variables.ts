import { Cell } from '../../dotnet/objects';
import type { LocalSymbol, ParameterSymbol, VariableSymbol } from '../symbols/symbols';
import type { Code } from './linker';
import { type Scope, declare } from './scope';
import { isProgramStruct } from './storage';
import { emitDefault } from './types';
import { holdVariables } from '../../dotnet/system/reachability';

const MOST_IN_REGISTERS = 64;

/**
 * A lambda or local function is lifted to the top of the module, and is passed what it captures on each
 * call. So a captured variable that can change lives in a Cell, and any other is a plain JavaScript variable.
 */
export function livesInCell(scope: Scope, variable: VariableSymbol): boolean {
  return scope.module.sharing.isShared(variable);
}

/** Can be read or assigned. For a `ref` or `out` parameter it holds the Ref. */
export function emitVariable(scope: Scope, variable: VariableSymbol): Code {
  return scope.use('v', variable) + (livesInCell(scope, variable) ? '.value' : '');
}

export function declareLocals(scope: Scope, locals: readonly LocalSymbol[]): Code {
  const declarations = declare(
    locals.map((local) => {
      // A struct may be assigned a field at a time, so it needs a value to start from.
      const hasParts =
        local.role === 'variable' && (isProgramStruct(local.type) || local.type.kind === 'tuple');
      const initial = hasParts ? emitDefault(scope, local.type) : 'null';
      const name = scope.introduce('v', local);
      if (livesInCell(scope, local)) return `${name} = ${scope.create(Cell, initial)}`;
      return hasParts ? `${name} = ${initial}` : name;
    }),
  );
  const named = locals.filter(({ role }) => role !== 'temporary').map((local) => scope.name('v', local));
  return declarations + keepOutOfRegisters(scope, locals) + emitHolding(scope, named);
}

/** V8 saves every register at each `yield`, which is quadratic in a long method. What a closure names has none. */
function keepOutOfRegisters(scope: Scope, locals: readonly LocalSymbol[]): Code {
  if (locals.length <= MOST_IN_REGISTERS) return '';
  return `void (() => [${locals.map((local) => scope.name('v', local)).join(', ')}]);`;
}

/** Shows variables to the garbage collector. */
export function emitHolding(scope: Scope, names: readonly Code[]): Code {
  if (!scope.module.collectsGarbage || names.length === 0) return '';
  return `${scope.call(holdVariables, scope.link(names), `() => [${names.join(', ')}]`)};`;
}

export function moveParametersToCells(scope: Scope, parameters: readonly ParameterSymbol[]): Code {
  return parameters
    .filter((parameter) => livesInCell(scope, parameter))
    .map((parameter) => scope.name('v', parameter))
    .map((name) => `${name} = ${scope.create(Cell, name)};`)
    .join(' ');
}
