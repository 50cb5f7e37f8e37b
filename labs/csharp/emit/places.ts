import { Cell } from '../../dotnet/objects';
import type {
  BoundArrayElement,
  BoundAssignment,
  BoundExpression,
  BoundField,
} from '../binding/bound-expressions';
import {
  HeapRef,
  MemberRef,
  checkedIndex,
  flatIndex,
  labelled,
  notNull,
  storable,
  withMember,
} from '../runtime/references';
import type { VariableSymbol } from '../symbols/symbols';
import { isReferenceType, isValueType } from '../symbols/types';
import { emitSetter, emitCall } from './calls';
import { emitExpression } from './expressions';
import { type Code, literal, sequence } from './linker';
import type { Access, Scope } from './scope';
import { emitStaticHolder } from './statics';
import { copierOf, enclosingStruct, inlineProperty, takesReceiverByRef } from './storage';
import { emitVariable, livesInCell } from './variables';

/** A variable of any kind. `prepare` finds it, after which the others can be used any number of times. */
interface Place {
  readonly prepare: Code | null;
  /** Throws if the variable turns out not to exist. An assignment does this after evaluating its value. */
  readonly check: Code | null;
  /** The kind of switch point that comes before each load and store. */
  readonly access: Access | null;
  /** Whether anything but the running function can see it. */
  readonly isVisible: boolean;
  readonly load: Code;
  store(value: Code): Code;
  reference(): Code;
}

const PRIVATE = { prepare: null, check: null, access: null, isVisible: false } as const;

function referencePlace(reference: Code): Place {
  return {
    ...PRIVATE,
    access: 'access',
    load: `${reference}.get()`,
    store: (value) => `${reference}.set(${value})`,
    reference: () => reference,
  };
}

function variablePlace(scope: Scope, variable: VariableSymbol): Place {
  const name = emitVariable(scope, variable);
  if (variable.kind === 'local' ? variable.isRef : variable.refKind === 'ref' || variable.refKind === 'out') {
    return referencePlace(name);
  }
  const isVisible = livesInCell(scope, variable);
  return {
    prepare: null,
    check: null,
    access: isVisible ? 'access' : null,
    isVisible,
    load: name,
    store: (value) => `(${name} = ${value})`,
    reference: () =>
      isVisible
        ? scope.create(HeapRef, scope.use('v', variable), literal('value'))
        : `({ get: () => ${name}, set: (value) => { ${name} = value; } })`,
  };
}

/** A value that is not a variable: changing it changes a copy. */
function copyPlace(scope: Scope, value: Code): Place {
  const copy = scope.scratch();
  return {
    ...PRIVATE,
    prepare: `(${copy} = ${value})`,
    load: copy,
    store: (stored) => `(${copy} = ${stored})`,
    reference: () => scope.create(Cell, copy),
  };
}

function fieldPlace(scope: Scope, { receiver, field }: BoundField): Place {
  const name = scope.name('f', field.symbol);
  const isOwn = receiver?.kind === 'this';
  const holder = isOwn ? 'self' : scope.scratch();
  const isVisible = scope.module.sharing.isShared(field.symbol);
  return {
    prepare: isOwn
      ? null
      : `(${holder} = ${receiver ? emitExpression(scope, receiver) : emitStaticHolder(scope, field)})`,
    check: receiver && !isOwn ? scope.call(notNull, holder) : null,
    access: isVisible ? (field.symbol.isVolatile ? 'synchronise' : 'access') : null,
    isVisible,
    load: `${holder}.${name}`,
    store: (value) => `(${holder}.${name} = ${value})`,
    reference: () => scope.create(HeapRef, holder, literal(name)),
  };
}

function elementPlace(scope: Scope, node: BoundArrayElement): Place {
  const [array, ...indices] = [node.array, ...node.indices].map(() => scope.scratch());
  const [index] = indices;
  const { type } = node;
  const mayBeCovariant = type.kind === 'named' && isReferenceType(type) && !type.definition.isSealed;
  return {
    prepare: sequence(
      `(${array} = ${emitExpression(scope, node.array)})`,
      ...node.indices.map((each, rank) => `(${indices[rank]} = ${emitExpression(scope, each)})`),
    ),
    check: `(${index} = ${scope.call(indices.length > 1 ? flatIndex : checkedIndex, array, ...indices)})`,
    access: 'access',
    isVisible: true,
    load: `${array}.items[${index}]`,
    store: (value) =>
      `(${array}.items[${index}] = ${mayBeCovariant ? scope.call(storable, array, value) : value})`,
    reference: () => scope.create(HeapRef, `${array}.items`, index),
  };
}

function memberPlace(scope: Scope, home: Place, member: string | number): Place {
  return {
    ...home,
    load: typeof member === 'number' ? `${home.load}.items[${member}]` : `${home.load}.${member}`,
    store: (value) => home.store(scope.call(withMember, home.load, literal(member), value)),
    reference: () => scope.create(MemberRef, home.reference(), literal(member)),
  };
}

export function hasReceiverByRef({ member }: Scope): boolean {
  return member !== null && takesReceiverByRef(member);
}

function placeOf(scope: Scope, node: BoundExpression): Place {
  switch (node.kind) {
    case 'variable':
      return variablePlace(scope, node.variable);
    case 'field':
      return node.receiver && enclosingStruct(node)
        ? memberPlace(scope, placeOf(scope, node.receiver), scope.name('f', node.field.symbol))
        : fieldPlace(scope, node);
    case 'tupleElement':
      return memberPlace(scope, placeOf(scope, node.tuple), node.index);
    case 'arrayElement':
      return elementPlace(scope, node);
    case 'this':
      if (!hasReceiverByRef(scope)) return copyPlace(scope, 'self');
      return { ...referencePlace('self'), ...(scope.member?.methodKind === 'constructor' && PRIVATE) };
    case 'call': {
      if (!node.method.symbol.returnsRef) return copyPlace(scope, emitExpression(scope, node));
      const reference = scope.scratch();
      return { ...referencePlace(reference), prepare: `(${reference} = ${emitCall(scope, node)})` };
    }
    case 'discard':
      return copyPlace(scope, 'null');
    default:
      return copyPlace(scope, emitExpression(scope, node));
  }
}

function switchBefore(
  scope: Scope,
  verb: 'read' | 'write',
  node: BoundExpression,
  access: Access | null,
): Code | null {
  if (!access) return null;
  const name = nameOf(node);
  const unnamed = node.kind === 'arrayElement' ? 'an array element' : 'shared memory';
  return scope.switchPoint(access, `${verb} ${name === null ? unnamed : `\`${name}\``}`);
}

export function emitLoad(scope: Scope, node: BoundExpression): Code {
  const copier = copierOf(node.type);
  const value = emitOriginal(scope, node);
  return copier ? scope.call(copier, value) : value;
}

/** A library struct for its member to change in place. Through a variable that cannot be assigned it is a copy. */
export function emitReceiverInPlace(scope: Scope, receiver: BoundExpression): Code {
  return isAssignable(scope, receiver) ? emitOriginal(scope, receiver) : emitExpression(scope, receiver);
}

function emitOriginal(scope: Scope, node: BoundExpression): Code {
  const { prepare, check, access, load } = placeOf(scope, node);
  return sequence(prepare, check, switchBefore(scope, 'read', node, access), load);
}

export function emitReference(scope: Scope, node: BoundExpression): Code {
  const place = placeOf(scope, node);
  return sequence(place.prepare, place.check, place.reference());
}

/** A Ref for a struct's member to change. Through a variable that cannot be assigned it changes a copy. */
export function emitReceiverReference(scope: Scope, receiver: BoundExpression): Code {
  return isAssignable(scope, receiver)
    ? emitReference(scope, receiver)
    : scope.create(Cell, emitExpression(scope, receiver));
}

function isAssignable(scope: Scope, node: BoundExpression): boolean {
  if (node.kind === 'variable') {
    return node.variable.kind === 'local' ? node.variable.role !== 'foreach' : node.variable.refKind !== 'in';
  }
  if (node.kind === 'field' && node.field.symbol.isReadonly) {
    const { symbol } = node.field;
    const initializer = symbol.isStatic ? 'staticConstructor' : 'constructor';
    if (scope.bound?.symbol.methodKind !== initializer || scope.member?.owner !== symbol.owner) return false;
  }
  const struct = enclosingStruct(node);
  return struct === null || isAssignable(scope, struct);
}

export function emitAssignment(scope: Scope, node: BoundAssignment): Code {
  const target = inlineProperty(scope.module.program, node.target, 'setter');
  if (target.kind === 'variable' && node.value.kind === 'reference')
    return `(${emitVariable(scope, target.variable)} = ${emitExpression(scope, node.value)}).get()`;
  if (target.kind === 'discard') return emitExpression(scope, node.value);
  if (target.kind === 'property') return emitSetter(scope, target, node.value);
  const place = placeOf(scope, target);
  const value = withLabel(scope, node, emitExpression(scope, node.value));
  const isPlainVariable = target.kind === 'variable' && place.load === scope.name('v', target.variable);
  if (isPlainVariable && !place.isVisible) return place.store(value);
  const held = scope.scratch();
  const note = place.isVisible
    ? `(${place.load} !== ${held} && m.${isCounting(node) ? 'counted' : 'changed'}())`
    : null;
  return sequence(
    place.prepare,
    `(${held} = ${value})`,
    place.check,
    switchBefore(scope, 'write', target, place.access),
    note,
    place.store(held),
    held,
  );
}

function withLabel(scope: Scope, { target, value }: BoundAssignment, code: Code): Code {
  if (!isCreation(value) || isValueType(value.type)) return code;
  const name = nameOf(target);
  return name === null ? code : scope.call(labelled, code, literal(name));
}

function isCreation(node: BoundExpression): boolean {
  if (node.kind === 'conversion') return node.conversion === 'identity' && isCreation(node.operand);
  if (node.kind === 'sequence')
    return node.effects[0]?.kind === 'assignment' && isInitializer(node.effects[0], node.value);
  return node.kind === 'new' && node.type.kind === 'named' && node.type.definition.keyword !== 'string';
}

function isInitializer({ target, value }: BoundAssignment, result: BoundExpression): boolean {
  return (
    target.kind === 'variable' &&
    result.kind === 'variable' &&
    target.variable === result.variable &&
    isCreation(value)
  );
}

function nameOf(target: BoundExpression): string | null {
  if (target.kind === 'property') return target.property.symbol.name;
  // A backing field is named `<Name>k__BackingField` or the like.
  if (target.kind === 'field') return /[\p{L}\p{N}_]+/u.exec(target.field.symbol.name)?.[0] ?? null;
  if (target.kind !== 'variable') return null;
  return target.variable.kind === 'local' && target.variable.role === 'temporary'
    ? null
    : target.variable.name;
}

/** Whether it is `x++`, `x += y` or the like, which a loop can do for ever without getting anywhere. */
export function isCounting({ value }: BoundAssignment): boolean {
  let sum = value;
  while (sum.kind === 'conversion') sum = sum.operand;
  return (
    sum.kind === 'binary' && (sum.operator === '+' || sum.operator === '-') && sum.operandKind !== 'delegate'
  );
}
