import { displayType } from '../symbols/display';
import type { EventSymbol, LocalSymbol, MemberRef, MethodSymbol, NamespaceSymbol } from '../symbols/symbols';
import { containsError, type TupleType, type Type } from '../symbols/types';
import type { Lambda, ObjectCreation, Span } from '../syntax/tree';
import type { BoundExpression } from './bound-expressions';
import type { CallArgument } from './calls/arguments';
import type { FunctionDraft } from './functions';
import type { Scope } from './scope';

interface Untyped<Kind extends string> {
  readonly kind: Kind;
  readonly type: null;
  readonly span: Span;
}

export interface UnboundLambda extends Untyped<'unboundLambda'> {
  readonly syntax: Lambda;
  readonly scope: Scope;
  /** Null unless every parameter's type is written. */
  readonly parameterTypes: readonly Type[] | null;
  readonly returnType: Type | null;
  /** The body, as bound for each list of parameter types tried so far. */
  readonly drafts: FunctionDraft[];
}

export interface MethodGroup extends Untyped<'methodGroup'> {
  readonly name: string;
  readonly nameSpan: Span;
  readonly methods: readonly MemberRef<MethodSymbol>[];
  readonly typeArguments: readonly Type[];
  readonly receiver: BoundExpression | null;
  /** How it was reached: `value.M`, `Type.M`, `base.M`, a bare `M`, or `Color.M` where Color is both. */
  readonly via: 'value' | 'type' | 'base' | 'name' | 'valueOrType';
}

export interface TargetTypedNew extends Untyped<'targetTypedNew'> {
  readonly syntax: ObjectCreation;
  readonly args: readonly CallArgument[];
}

export type CollectionItem =
  | { readonly isSpread: false; readonly operand: Operand }
  | { readonly isSpread: true; readonly operand: BoundExpression; readonly elementType: Type };

export interface CollectionLiteral extends Untyped<'collectionLiteral'> {
  readonly items: readonly CollectionItem[];
}

export interface ThrowOperand extends Untyped<'throwOperand'> {
  readonly exception: BoundExpression;
}

/** `out var x` or `out _`, whose type is the parameter's. */
export interface OutVariable extends Untyped<'outVariable'> {
  readonly local: LocalSymbol | null;
}

export interface TupleLiteral {
  readonly kind: 'tupleLiteral';
  readonly type: TupleType | null;
  readonly span: Span;
  readonly elements: readonly Operand[];
}

/** A conditional or switch expression, whose arms may take their type from the target. */
export interface Branches {
  readonly kind: 'branches';
  readonly form: 'conditional' | 'switch';
  readonly type: Type | null;
  readonly span: Span;
  readonly arms: readonly Operand[];
  readonly join: (arms: readonly BoundExpression[], type: Type) => BoundExpression;
}

/** An expression that is not finished until its target type is known. `type` is its natural type, if any. */
export type PendingOperand =
  | Untyped<'nullLiteral'>
  | Untyped<'defaultLiteral'>
  | UnboundLambda
  | MethodGroup
  | TargetTypedNew
  | CollectionLiteral
  | ThrowOperand
  | OutVariable
  | TupleLiteral
  | Branches;

export type Operand = BoundExpression | PendingOperand;

export interface TypeName {
  readonly kind: 'typeName';
  readonly type: Type;
}

export interface EventAccess {
  readonly kind: 'eventAccess';
  readonly span: Span;
  readonly receiver: BoundExpression | null;
  readonly event: MemberRef<EventSymbol>;
  readonly isBase: boolean;
}

/** What an expression can stand for. */
export type Meaning = Operand | TypeName | NamespaceSymbol | EventAccess;

export function isPending(operand: Operand): operand is PendingOperand {
  return operand.type === null || operand.kind === 'tupleLiteral' || operand.kind === 'branches';
}

/** Whether a mistake in it has been reported already. */
export function isErroneous(operand: Operand): boolean {
  if (operand.kind === 'tupleLiteral') return operand.elements.some(isErroneous);
  if (operand.kind === 'collectionLiteral') return operand.items.some((item) => isErroneous(item.operand));
  return operand.type !== null && containsError(operand.type);
}

/** Its type, or what the compiler's messages call an expression without one. */
export function displayOperand(operand: Operand): string {
  if (operand.type) return displayType(operand.type);
  switch (operand.kind) {
    case 'nullLiteral':
      return '<null>';
    case 'defaultLiteral':
      return 'default';
    case 'unboundLambda':
      return 'lambda expression';
    case 'methodGroup':
      return 'method group';
    case 'targetTypedNew':
      return 'new()';
    case 'collectionLiteral':
      return 'collection expression';
    case 'tupleLiteral':
      return `(${operand.elements.map(displayOperand).join(', ')})`;
    default:
      return 'expression';
  }
}
