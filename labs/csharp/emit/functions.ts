import type { MethodInfo } from '../../dotnet/kernel';
import { Cell, SequenceObject } from '../../dotnet/objects';
import { asyncEnumerator, asyncIterable, runAsync } from '../../dotnet/tasks';
import type { BoundFunction } from '../binding/bound-statements';
import { MethodIterator } from '../runtime/iterators';
import type { MethodSymbol } from '../symbols/symbols';
import type { Type } from '../symbols/types';
import { takesOwner } from './calls';
import { labelOf } from './labels';
import { type Code, literal } from './linker';
import { type Scope, declare } from './scope';
import { emitStatement } from './statements';
import { emitInitialization } from './statics';
import { fieldBehind, takesReceiverByRef } from './storage';
import { emitType } from './types';

function isMember({ methodKind }: MethodSymbol): boolean {
  return methodKind !== 'lambda' && methodKind !== 'localFunction';
}

/** `function* (self, parameters, type arguments, owner) { const owner = ...;`, as far as each applies. */
export function emitHeading(scope: Scope, symbol: MethodSymbol): Code {
  const hasSelf = isMember(symbol) && !symbol.isStatic;
  const parameters = [
    ...(hasSelf ? ['self'] : []),
    ...symbol.parameters.map((parameter) => scope.name('v', parameter)),
    ...symbol.typeParameters.map((parameter) => scope.name('T', parameter)),
    ...(takesOwner(symbol) ? ['owner'] : []),
  ];
  const instance = takesReceiverByRef(symbol) ? 'self.get()' : 'self';
  const findsOwner = hasSelf && symbol.owner.typeParameters.length > 0;
  const owner = findsOwner
    ? `const owner = ${instance}.type.viewAs(${scope.link(scope.module.types.open(symbol.owner))});`
    : '';
  return `(${parameters.join(', ')}) { ${owner}`;
}

/** A JavaScript function that returns a routine, whatever kind of method it is. */
export function emitFunction(scope: Scope, bound: BoundFunction): Code {
  const { symbol, elementType } = bound;
  const label = labelOf(scope, bound);
  const heading = emitHeading(scope, symbol);
  const body = emitBody(scope, bound, label);
  if (!elementType && !symbol.isAsync) return `function* ${heading} ${body} }`;

  // A state machine has its own copy of a struct's `this`.
  const copy =
    isMember(symbol) && takesReceiverByRef(symbol) ? `self = ${scope.create(Cell, 'self.get()')};` : '';
  if (elementType)
    return `function* ${heading} ${copy} return ${emitIterator(scope, symbol, elementType, label, body)}; }`;
  const result = bound.resultType.kind === 'void' ? 'null' : emitType(scope, bound.resultType);
  const kind =
    symbol.returnType.kind === 'void' ? 'void' : returnedName(symbol) === 'ValueTask' ? 'valueTask' : 'task';
  const start = scope.call(runAsync, `(function* () { ${body} })()`, literal(label), literal(kind), result);
  return `function ${heading} ${copy} return ${start}; }`;
}

function returnedName({ returnType }: MethodSymbol): string {
  return returnType.kind === 'named' ? returnType.definition.name : '';
}

function emitBody(scope: Scope, bound: BoundFunction, label: string): Code {
  const { symbol, tree, temporaries } = bound;
  if (fieldBehind(bound)) scope.tree = null;
  const method: MethodInfo = { label, role: tree.file.role };
  const enter = scope.tree ? `m.enter(${scope.link(method)});` : '';
  const statements = emitStatement(scope, bound.body);
  const locals = declare(temporaries.map((temporary) => scope.name('v', temporary)));
  return `${enter} ${locals} ${scope.declareScratch()} ${emitStaticConstruction(scope, symbol) ?? ''};\n${statements}`;
}

/** A static constructor that the program wrote runs before any static method or constructor of its type. */
function emitStaticConstruction(scope: Scope, symbol: MethodSymbol): Code | null {
  const initializer = scope.module.staticConstructorOf(symbol.owner);
  if (!initializer || initializer.isHidden || initializer === symbol || !isMember(symbol)) return null;
  return symbol.isStatic || symbol.methodKind === 'constructor'
    ? emitInitialization(scope, symbol.owner.selfType)
    : null;
}

/** Each enumeration starts from the arguments as they were given. */
function emitIterator(
  scope: Scope,
  symbol: MethodSymbol,
  elementType: Type,
  label: string,
  body: Code,
): Code {
  const element = emitType(scope, elementType);
  const parameters = symbol.parameters.map((parameter) => scope.name('v', parameter));
  const start = (args: readonly Code[]): Code =>
    `(function* (${parameters.join(', ')}) { ${body} })(${args.join(', ')})`;
  const isEnumerator = returnedName(symbol).endsWith('Enumerator');
  if (!symbol.isAsync) {
    const iterator = scope.create(MethodIterator, element, `(iterator) => ${start(parameters)}`);
    return isEnumerator ? iterator : scope.create(SequenceObject, element, `() => ${iterator}`);
  }
  if (isEnumerator) return scope.call(asyncEnumerator, element, literal(label), start(parameters));
  const token = symbol.parameters.findIndex(({ attributes }) =>
    attributes.includes('EnumeratorCancellation'),
  );
  const open = `(token) => ${start(token < 0 ? parameters : parameters.with(token, 'token'))}`;
  return scope.call(asyncIterable, element, literal(label), open, parameters[token] ?? 'null');
}
