import { type Callable, Cell, construct, dispatch, isRoutine } from '../../dotnet/objects';
import type { BoundCall, BoundExpression, BoundNew, BoundProperty } from '../binding/bound-expressions';
import { boxInPlace, notNull } from '../runtime/references';
import type { MethodRef, MethodSymbol } from '../symbols/symbols';
import { type Type, isValueType, nullableUnderlying } from '../symbols/types';
import { emitAll, emitExpression } from './expressions';
import { type Code, literal, sequence } from './linker';
import { emitReceiverInPlace, emitReceiverReference } from './places';
import type { Access, Scope } from './scope';
import { slotOf } from './slots';
import { copierOf, isProgramStruct, takesReceiverByRef } from './storage';
import { emitBox, emitDefault, emitType, isOpen } from './types';
import { callStatic } from '../runtime/statics';

const OBJECT_BYTES = 16;
/** The model of a collection or a lock is several objects. */
const LIBRARY_OBJECT_BYTES = 192;

const GeneratorFunction = function* () {}.constructor;

type Invocation = Pick<BoundCall, 'receiver' | 'method' | 'isBase'>;

/** Yields the result of a call if it is a routine. */
function settle(scope: Scope, started: Code): Code {
  const result = scope.scratch();
  return `(${scope.call(isRoutine, `${result} = ${started}`)} ? yield ${result} : ${result})`;
}

export function isDispatched({ method: { symbol }, isBase }: Omit<Invocation, 'receiver'>): boolean {
  if (!symbol.isVirtual || isBase || symbol.isStatic || symbol.methodKind === 'delegateInvoke') return false;
  return symbol.owner.typeKind !== 'struct' && !(symbol.owner.isSealed && !symbol.isAbstract);
}

/** The library takes its type arguments as one object, by name. */
function emitNamedTypeArguments(scope: Scope, { symbol, owner, typeArguments }: MethodRef): Code[] {
  const parameters = [...owner.definition.typeParameters, ...symbol.typeParameters];
  const args = [...owner.args, ...typeArguments];
  if (parameters.length === 0) return [];
  if (args.some(isOpen)) {
    return [
      `{ ${parameters.map(({ name }, index) => `${literal(name)}: ${emitType(scope, args[index])}`).join(', ')} }`,
    ];
  }
  const reified = parameters.map(({ name }, index) => [name, scope.module.types.reify(args[index])]);
  return [scope.link(Object.fromEntries(reified))];
}

/**
 * Starts a call, given its receiver and arguments as `operands`. The program's methods take those, then
 * their own type arguments and, if they are static in a generic type, that type.
 */
export function startCall(scope: Scope, call: Omit<Invocation, 'receiver'>, operands: readonly Code[]): Code {
  const { symbol, owner } = call.method;
  const typeArguments = (): Code[] => call.method.typeArguments.map((type) => emitType(scope, type));
  if (symbol.methodKind === 'delegateInvoke') return `${operands[0]}.code(${operands.slice(1).join(', ')})`;
  if (isDispatched(call)) {
    const through = scope.module.isImplementedTwice(owner.definition) ? emitType(scope, owner) : 'null';
    return scope.call(dispatch, scope.link(slotOf(symbol)), through, ...operands, ...typeArguments());
  }
  if (symbol.implementation) {
    return scope.call(symbol.implementation, ...operands, ...emitNamedTypeArguments(scope, call.method));
  }
  if (symbol.owner.library && symbol.methodKind !== 'localFunction') {
    throw new Error(`The library gives ${symbol.owner.name}.${symbol.name} no body.`);
  }
  const ownerArgument = takesOwner(symbol) ? [emitType(scope, owner)] : [];
  return `${emitMethodName(scope, symbol)}(${[...operands, ...typeArguments(), ...ownerArgument].join(', ')})`;
}

export function emitMethodName(scope: Scope, symbol: MethodSymbol): Code {
  return symbol.methodKind === 'localFunction' ? scope.use('m', symbol) : scope.name('m', symbol);
}

export function takesOwner({ isStatic, owner, methodKind }: MethodSymbol): boolean {
  return (
    isStatic && owner.typeParameters.length > 0 && methodKind !== 'localFunction' && methodKind !== 'lambda'
  );
}

export function completeCall(
  scope: Scope,
  call: Omit<Invocation, 'receiver'>,
  operands: readonly Code[],
): Code {
  const { symbol } = call.method;
  const started = startCall(scope, call, operands);
  const isRoutineForCertain =
    (!symbol.implementation || symbol.implementation instanceof GeneratorFunction) &&
    symbol.methodKind !== 'delegateInvoke' &&
    !isDispatched(call);
  return isRoutineForCertain ? `(yield ${started})` : settle(scope, started);
}

/** The receiver in the form that the method takes it: a value, a Ref to a struct, or a box. */
function emitReceiver(scope: Scope, receiver: BoundExpression, { symbol }: MethodRef): Code {
  if (takesReceiverByRef(symbol)) return emitReceiverReference(scope, receiver);
  if (receiver.type.kind === 'typeParameter' && symbol.owner.typeKind === 'interface') {
    return scope.call(boxInPlace, emitReceiverReference(scope, receiver), emitType(scope, receiver.type));
  }
  const value = copierOf(receiver.type)
    ? emitReceiverInPlace(scope, receiver)
    : emitExpression(scope, receiver);
  return symbol.owner.typeKind === 'struct' ? value : emitBox(scope, value, receiver.type);
}

function mayBeNull(receiver: BoundExpression, { owner }: MethodRef): boolean {
  if (receiver.kind === 'this' || receiver.kind === 'new' || owner.definition.typeKind === 'struct')
    return false;
  return !isValueType(receiver.type) || nullableUnderlying(receiver.type) !== null;
}

/** A collection reached through an interface may be one that threads share. */
function accessOf({ receiver, method }: Invocation): Access | null {
  const { owner, isStatic, methodKind, associated } = method.symbol;
  if (!owner.library || methodKind === 'constructor') return null;
  const actual =
    owner.typeKind === 'interface' && receiver?.type.kind === 'named' ? receiver.type.definition : owner;
  const access = actual.library?.access ?? owner.library.access;
  if (access === 'synchronising') return 'synchronise';
  if (access === 'shared') return isStatic ? null : 'access';
  const isCollection = owner.typeKind === 'interface' && owner.namespace.startsWith('System.Collections');
  return isCollection && associated?.name !== 'Current' ? 'access' : null;
}

/** The receiver is evaluated first, but is found to be null only after the arguments are. */
function emitInvocation(scope: Scope, call: Invocation, args: readonly Code[]): Code {
  const { receiver, method } = call;
  if (receiver && method.symbol.isStatic && method.symbol.isVirtual) {
    const typeArguments = method.typeArguments.map((type) => emitType(scope, type));
    return settle(
      scope,
      scope.call(
        callStatic,
        emitType(scope, receiver.type),
        scope.link(slotOf(method.symbol)),
        ...args,
        ...typeArguments,
      ),
    );
  }
  const access = accessOf(call);
  const { associated, name } = method.symbol;
  const switchPoint =
    access && scope.switchPoint(access, associated ? `use \`${associated.name}\`` : `call \`${name}\``);
  const values = receiver ? [emitReceiver(scope, receiver, method), ...args] : args;
  const isChecked = receiver !== null && mayBeNull(receiver, method);
  if (!isChecked && !switchPoint) return completeCall(scope, call, values);
  const operands = values.map(() => scope.scratch());
  return sequence(
    ...values.map((value, index) => `(${operands[index]} = ${value})`),
    isChecked ? scope.call(notNull, operands[0]) : null,
    switchPoint,
    completeCall(scope, call, operands),
  );
}

export function emitCall(scope: Scope, node: BoundCall): Code {
  return emitInvocation(scope, node, emitAll(scope, node.args));
}

function accessorCall({ receiver, property, isBase }: BoundProperty, use: 'getter' | 'setter'): Invocation {
  const symbol = property.symbol[use];
  if (!symbol) throw new Error(`${property.symbol.name} has no ${use}.`);
  return { receiver, isBase, method: { symbol, owner: property.owner, typeArguments: [] } };
}

export function emitGetter(scope: Scope, node: BoundProperty): Code {
  return emitInvocation(scope, accessorCall(node, 'getter'), emitAll(scope, node.args));
}

export function emitSetter(scope: Scope, node: BoundProperty, value: BoundExpression): Code {
  const held = scope.scratch();
  const args = [...emitAll(scope, node.args), `(${held} = ${emitExpression(scope, value)})`];
  return sequence(emitInvocation(scope, accessorCall(node, 'setter'), args), held);
}

export function emitNew(scope: Scope, { method, args, type }: BoundNew): Code {
  if (!method) return `(yield ${scope.call(construct, emitType(scope, type))})`;
  const call = { method, isBase: true };
  const values = emitAll(scope, args);
  const { library } = method.symbol.owner;
  const bytes =
    library && library.access !== undefined && !isValueType(type) ? LIBRARY_OBJECT_BYTES : OBJECT_BYTES;
  if (library && !library.create) return sequence(`m.allocate(${bytes})`, completeCall(scope, call, values));
  const instance = scope.scratch();
  if (isProgramStruct(type)) {
    const variable = `(${instance} = ${scope.create(Cell, emitDefault(scope, type))})`;
    return sequence(completeCall(scope, call, [variable, ...values]), `${instance}.value`);
  }
  const blank = `(${instance} = ${emitBlankInstance(scope, type)})`;
  return sequence(`m.allocate(${bytes})`, completeCall(scope, call, [blank, ...values]), instance);
}

function stamp(instance: { type: unknown }, type: unknown): unknown {
  instance.type = type;
  return instance;
}

/** An instance of a class with default fields, ready for a constructor. */
export function emitBlankInstance(scope: Scope, type: Type): Code {
  if (type.kind !== 'named') throw new Error('Only a named type has instances.');
  const { library, name } = type.definition;
  if (!library) return `${scope.name('blank', type.definition)}(${emitType(scope, type)})`;
  if (!library.create) throw new Error(`The library's ${name} cannot be derived from.`);
  return scope.call(stamp, scope.call(library.create as Callable), emitType(scope, type));
}
