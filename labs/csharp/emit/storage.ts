import type { Implementation } from '../../dotnet/library/declare';
import type { BoundExpression } from '../binding/bound-expressions';
import type { BoundFunction, BoundProgram, BoundStatement } from '../binding/bound-statements';
import type { FieldSymbol, MethodSymbol, TypeSymbol } from '../symbols/symbols';
import { isValueType, type Type } from '../symbols/types';
import type { BoundNode } from './bound-walk';

export function fieldsOf(type: TypeSymbol, isStatic: boolean): FieldSymbol[] {
  return type.members.filter(
    (member): member is FieldSymbol =>
      member.kind === 'field' && !member.isConst && member.isStatic === isStatic,
  );
}

export function isProgramStruct(type: Type): boolean {
  return type.kind === 'named' && type.definition.typeKind === 'struct' && type.definition.library === null;
}

/** How to copy a library struct that changes in place. */
export function copierOf(type: Type): Implementation | undefined {
  return type.kind === 'named' ? type.definition.library?.copy : undefined;
}

export function mutatesItself(type: TypeSymbol): boolean {
  if (!isProgramStruct(type.selfType) || type.isReadonly) return false;
  return fieldsOf(type, false).some((field) => !field.isReadonly);
}

/** Structs are immutable values, so a member that may assign to one takes a Ref to its variable as `this`. */
export function takesReceiverByRef({ owner, isStatic, methodKind, associated }: MethodSymbol): boolean {
  if (isStatic || !isProgramStruct(owner.selfType)) return false;
  const isInit = methodKind === 'set' && associated?.kind === 'property' && associated.isInitOnly;
  return methodKind === 'constructor' || isInit || mutatesItself(owner);
}

/** The struct that an expression is a field or item of; null if it has storage of its own. */
export function enclosingStruct(node: BoundExpression): BoundExpression | null {
  if (node.kind === 'tupleElement') return node.tuple;
  return node.kind === 'field' && node.receiver && isValueType(node.receiver.type) ? node.receiver : null;
}

/** The struct that a method or getter may change by being called on it. */
export function changedReceiver(node: BoundNode): BoundExpression | null {
  if (node.kind !== 'call' && node.kind !== 'property') return null;
  const method = node.kind === 'call' ? node.method.symbol : node.property.symbol.getter;
  const isAutomatic = node.kind === 'property' && node.property.symbol.backingField !== null;
  return method && !isAutomatic && takesReceiverByRef(method) ? node.receiver : null;
}

export function onlyStatement(statement: BoundStatement): BoundStatement | null {
  if (statement.kind !== 'block') return statement;
  return statement.statements.length === 1 ? onlyStatement(statement.statements[0]) : null;
}

/** The field that an auto-property's accessor does nothing but read or write. */
export function fieldBehind(accessor: BoundFunction | undefined): FieldSymbol | null {
  const property = accessor?.symbol.associated;
  if (!accessor || property?.kind !== 'property' || !property.backingField) return null;
  const statement = onlyStatement(accessor.body);
  if (statement?.kind === 'return')
    return isField(statement.value, property.backingField) ? property.backingField : null;
  if (statement?.kind !== 'expression' || statement.expression.kind !== 'assignment') return null;
  const { target, value } = statement.expression;
  return value.kind === 'variable' && isField(target, property.backingField) ? property.backingField : null;
}

function isField(node: BoundExpression | null, field: FieldSymbol): boolean {
  return node?.kind === 'field' && node.field.symbol === field;
}

/** Turns the use of an auto-property into the use of its field, which costs no frame. */
export function inlineProperty(
  program: BoundProgram,
  node: BoundExpression,
  use: 'getter' | 'setter',
): BoundExpression {
  if (node.kind !== 'property') return node;
  const { receiver, property, type, span } = node;
  const accessor = property.symbol[use];
  const symbol = accessor && !accessor.isVirtual ? fieldBehind(program.functions.get(accessor)) : null;
  return symbol ? { kind: 'field', receiver, field: { symbol, owner: property.owner }, type, span } : node;
}
