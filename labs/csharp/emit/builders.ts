import type { BuilderMethods } from '../binding/task-likes';
import { startCall } from './calls';
import type { Code } from './linker';
import type { Scope } from './scope';
import { takesReceiverByRef } from './storage';

/** A builder of the program's own, as functions that take the variable that holds it and then their arguments. */
export function emitBuilder(scope: Scope, methods: BuilderMethods): Code {
  const entries = Object.entries(methods).map(([name, method]) => {
    const { symbol } = method;
    const receiver = symbol.isStatic ? [] : [takesReceiverByRef(symbol) ? 'variable' : 'variable.get()'];
    const args = symbol.parameters.map((_, index) => `args[${index}]`);
    return `${name}: (variable, ...args) => ${startCall(scope, { method, isBase: false }, [...receiver, ...args])}`;
  });
  return `{ ${entries.join(', ')} }`;
}
