import type { MethodInfo } from '../../dotnet/kernel';
import { Cell, SequenceObject, settle } from '../../dotnet/objects';
import { asyncEnumerator, asyncIterable, runAsync, runWithBuilder } from '../../dotnet/tasks';
import type { BoundFunction } from '../binding/bound-statements';
import { MethodIterator } from '../runtime/iterators';
import type { MethodSymbol } from '../symbols/symbols';
import type { Type } from '../symbols/types';
import { takesOwner } from './calls';
import { labelOf, stateMachineName } from './labels';
import { type Code, literal } from './linker';
import type { Scope } from './scope';
import { emitStatement } from './statements';
import { emitInitialization } from './statics';
import { fieldBehind, onlyStatement, takesReceiverByRef } from './storage';
import { emitType } from './types';
import { declareLocals, moveParametersToCells, emitHolding } from './variables';
import { asksForPooling } from '../binding/declarations/attributes';
import { emitBuilder } from './builders';

/** Makes the generator of a function's body, with any of its arguments replaced by name. */
type Start = (replaced?: Readonly<Record<Code, Code>>) => Code;

function isMember({ methodKind }: MethodSymbol): boolean {
  return methodKind !== 'lambda' && methodKind !== 'localFunction';
}

/** The instance, the parameters, the type arguments and the generic owner, as far as each applies. */
export function emitParameters(scope: Scope, symbol: MethodSymbol): Code[] {
  return [
    ...(isMember(symbol) && !symbol.isStatic ? ['self'] : []),
    ...symbol.parameters.map((parameter) => scope.introduce('v', parameter)),
    ...symbol.typeParameters.map((parameter) => scope.introduce('T', parameter)),
    ...(takesOwner(symbol) ? ['owner'] : []),
  ];
}

/** An instance member of a generic type finds that type's arguments on its instance. */
export function declareOwner(scope: Scope, symbol: MethodSymbol): Code {
  if (!isMember(symbol) || symbol.isStatic || symbol.owner.typeParameters.length === 0) return '';
  const instance = takesReceiverByRef(symbol) ? 'self.get()' : 'self';
  return `const owner = ${instance}.type.viewAs(${scope.link(scope.module.types.open(symbol.owner))});`;
}

/**
 * A JavaScript function that returns a routine, whatever kind of method it is. Every generator function
 * is declared at the top of the module, because evaluating one costs far more than evaluating an arrow.
 */
export function emitFunction(scope: Scope, bound: BoundFunction): Code {
  const { symbol, elementType } = bound;
  const label = labelOf(scope, bound);
  const parameters = emitParameters(scope, symbol);
  const owner = declareOwner(scope, symbol);
  const statements = emitBody(scope, bound, label);
  const body = `${owner} ${emitHolding(scope, [...capturedBy(scope, symbol), ...parameters])} ${statements}`;
  const iterator = elementType && !symbol.isAsync ? ['iterator'] : [];
  const element = elementType ?? bound.resultType;
  const typeArgument =
    element.kind === 'void' || !(elementType || symbol.isAsync) ? 'null' : emitType(scope, element);
  const all = [...capturedBy(scope, symbol), ...iterator, ...parameters];
  const generator = scope.module.hoist(`function* (${all.join(', ')}) { ${body} }`);
  const start: Start = (replaced = {}) =>
    `${generator}(${all.map((name) => replaced[name] ?? name).join(', ')})`;
  if (!elementType && !symbol.isAsync)
    return isMember(symbol) ? generator : `((${parameters.join(', ')}) => ${start()})`;

  // A state machine has its own copy of a struct's `this`.
  const copy =
    isMember(symbol) && takesReceiverByRef(symbol) ? `self = ${scope.create(Cell, 'self.get()')};` : '';
  const routine = elementType
    ? scope.call(settle, emitIterator(scope, symbol, typeArgument, literal(label), start))
    : bound.builder
      ? scope.call(runWithBuilder, start(), literal(label), emitBuilder(scope, bound.builder))
      : scope.call(
          runAsync,
          start(),
          literal(label),
          literal(asyncKindOf(symbol)),
          typeArgument,
          literal(stateMachineName(scope, symbol)),
        );
  return `((${parameters.join(', ')}) => { ${owner} ${copy} return ${routine}; })`;
}

function capturedBy(scope: Scope, symbol: MethodSymbol): Code[] {
  return isMember(symbol) ? [] : capturedNames(scope);
}

/** What code that is lifted out of a member must be passed. */
export function capturedNames(scope: Scope): Code[] {
  const { member } = scope;
  if (!member) return [];
  return [
    ...(member.isStatic ? [] : ['self']),
    ...(member.owner.typeParameters.length > 0 ? ['owner'] : []),
    ...scope.freeNames,
  ];
}

function nameOf(type: Type): string {
  return type.kind === 'named' ? type.definition.name : '';
}

function asyncKindOf({ returnType, attributes }: MethodSymbol): Parameters<typeof runAsync>[2] {
  if (nameOf(returnType) !== 'ValueTask') return returnType.kind === 'void' ? 'void' : 'task';
  return asksForPooling(attributes) ? 'pooledValueTask' : 'valueTask';
}

/** An auto-property's accessor, or a constructor that only calls object's, has no line to show. */
function isUnwritten(bound: BoundFunction): boolean {
  const statement = bound.symbol.methodKind === 'constructor' ? onlyStatement(bound.body) : null;
  if (statement?.kind !== 'expression' || statement.expression.kind !== 'call')
    return fieldBehind(bound) !== null;
  const { methodKind, owner } = statement.expression.method.symbol;
  return methodKind === 'constructor' && owner.keyword === 'object';
}

function emitBody(scope: Scope, bound: BoundFunction, label: string): Code {
  const { symbol, tree, temporaries } = bound;
  if (isUnwritten(bound)) scope.tree = null;
  const method: MethodInfo = { label, role: tree.file.role };
  const enter = scope.tree ? `m.enter(${scope.link(method)});` : '';
  const statements = emitStatement(scope, bound.body);
  const used = temporaries.filter((temporary) => scope.module.linker.hasNamed('v', temporary));
  const variables = moveParametersToCells(scope, symbol.parameters) + declareLocals(scope, used);
  return `${enter} ${variables} ${scope.declareScratch()} ${emitStaticConstruction(scope, symbol) ?? ''};\n${statements}`;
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
function emitIterator(scope: Scope, symbol: MethodSymbol, element: Code, label: Code, start: Start): Code {
  const isEnumerator = nameOf(symbol.returnType).endsWith('Enumerator');
  if (!symbol.isAsync) {
    const iterator = scope.create(MethodIterator, element, `(iterator) => ${start()}`);
    return isEnumerator ? iterator : scope.create(SequenceObject, element, `() => ${iterator}`);
  }
  if (isEnumerator) return scope.call(asyncEnumerator, element, label, start());
  const cancellation = symbol.parameters.find(({ attributes }) => attributes.has('EnumeratorCancellation'));
  if (!cancellation) return scope.call(asyncIterable, element, label, `() => ${start()}`);
  const given = scope.name('v', cancellation);
  return scope.call(asyncIterable, element, label, `(token) => ${start({ [given]: 'token' })}`, given);
}

/** A lambda or local function, and what it uses of the function around it besides `this`. */
export function emitNestedFunction(outer: Scope, bound: BoundFunction): { code: Code; captures: Code[] } {
  const scope = outer.nested(bound);
  const code = emitFunction(scope, bound);
  outer.useAll(scope.freeNames);
  return { code, captures: scope.freeNames };
}
