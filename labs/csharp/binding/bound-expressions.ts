import type {
  ConstantValue,
  FieldSymbol,
  LocalSymbol,
  MemberRef,
  MethodRef,
  PropertySymbol,
  VariableSymbol,
} from '../symbols/symbols';
import type { ArrayType, NamedType, NumericKeyword, TupleType, Type } from '../symbols/types';
import type { Span } from '../syntax/tree';
import type { BoundFunction } from './bound-statements';

/**
 * The bound tree is a small core of C#. Patterns, switch expressions, initialisers, compound assignment,
 * deconstruction, lifted and user-defined operators, ranges, queries and collection expressions are all
 * lowered to it, with temporaries. Operands are evaluated in the order of their fields.
 */
interface Node<Kind extends string, Result extends Type = Type> {
  readonly kind: Kind;
  readonly type: Result;
  readonly span: Span;
}

export interface BoundConstant extends Node<'constant'> {
  readonly value: ConstantValue;
}

export interface BoundVariable extends Node<'variable'> {
  readonly variable: VariableSymbol;
}

export interface BoundField extends Node<'field'> {
  /** Null when static. */
  readonly receiver: BoundExpression | null;
  readonly field: MemberRef<FieldSymbol>;
}

/** A property or indexer: read, or written as the target of an assignment. */
export interface BoundProperty extends Node<'property'> {
  readonly receiver: BoundExpression | null;
  readonly property: MemberRef<PropertySymbol>;
  readonly args: readonly BoundExpression[];
  /** `base.Name`, which is not dispatched. */
  readonly isBase: boolean;
}

export interface BoundArrayElement extends Node<'arrayElement'> {
  readonly array: BoundExpression;
  /** Each is an int. */
  readonly indices: readonly BoundExpression[];
}

export interface BoundTupleElement extends Node<'tupleElement'> {
  readonly tuple: BoundExpression;
  readonly index: number;
}

/** `this` can be assigned only in a struct, and a discard only be written. */
export type BoundTarget =
  | (BoundCall & { readonly method: { readonly symbol: { readonly returnsRef: true } } })
  | BoundVariable
  | BoundField
  | BoundProperty
  | BoundArrayElement
  | BoundTupleElement
  | Node<'this'>
  | Node<'discard'>;

export interface BoundAssignment extends Node<'assignment'> {
  readonly target: BoundTarget;
  readonly value: BoundExpression;
}

/** A `ref` or `out` argument. Its target is never a property. */
export interface BoundReference extends Node<'reference'> {
  readonly refKind: 'ref' | 'out';
  readonly target: BoundTarget;
}

/**
 * Calls a method, local function, operator or event accessor, or a delegate's Invoke. A constructor here
 * is `base(...)` or `this(...)`, run on the receiver. The receiver is never converted: `5.ToString()` has an
 * int receiver, and `item.Equals(x)` may have a `T`. An extension method's is its first argument.
 */
export interface BoundCall extends Node<'call'> {
  readonly receiver: BoundExpression | null;
  readonly method: MethodRef;
  /** One for each parameter, converted, with defaults filled in and `params` packed. */
  readonly args: readonly BoundExpression[];
  /** `base.Name()`, which is not dispatched: `method` is the nearest override. */
  readonly isBase: boolean;
}

export interface BoundNew extends Node<'new'> {
  /** Null for `new T()`. A struct with no constructor to run is a `default` instead. */
  readonly method: MethodRef | null;
  readonly args: readonly BoundExpression[];
}

export interface BoundNewArray extends Node<'newArray', ArrayType> {
  /** One int for each dimension. */
  readonly lengths: readonly BoundExpression[];
  /** All the elements in row-major order, or null for default values. */
  readonly elements: readonly BoundExpression[] | null;
}

export interface BoundNewTuple extends Node<'newTuple', TupleType> {
  readonly elements: readonly BoundExpression[];
}

/** The shallow copy that a `with` expression on a struct or an anonymous type starts from. */
export interface BoundClone extends Node<'clone'> {
  readonly operand: BoundExpression;
}

export interface BoundLambda extends Node<'lambda', NamedType> {
  readonly function: BoundFunction;
}

/** A delegate made from a method group. For an extension method, the receiver is its first argument. */
export interface BoundMethodDelegate extends Node<'methodDelegate', NamedType> {
  readonly receiver: BoundExpression | null;
  readonly method: MethodRef;
  readonly isBase: boolean;
}

/**
 * - `identity`: the same run-time value: an upcast, T to T?, or a change of tuple names.
 * - `numeric`: between numeric types, char and enums.
 * - `box`: from a value type, nullable or type parameter to a reference type.
 * - `cast`: a downcast or unboxing, checked at run time. The operand is a reference type.
 * - `tryCast`: `as`. The operand is a reference type.
 * - `unwrap`: from T? to T, which throws on null.
 */
export type ConversionKind = 'identity' | 'numeric' | 'box' | 'cast' | 'tryCast' | 'unwrap';

export interface BoundConversion extends Node<'conversion'> {
  readonly conversion: ConversionKind;
  readonly operand: BoundExpression;
  readonly isChecked: boolean;
}

/** What an operator works on once its operands are promoted. Enums have become their underlying type. */
export type OperandKind =
  | Extract<NumericKeyword, 'int' | 'uint' | 'long' | 'ulong' | 'float' | 'double' | 'decimal'>
  | 'bool'
  | 'string'
  | 'reference'
  | 'delegate';

export interface BoundUnary extends Node<'unary'> {
  readonly operator: '-' | '~' | '!';
  readonly operandKind: OperandKind;
  readonly operand: BoundExpression;
  readonly isChecked: boolean;
}

export type BinaryOperator =
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '&'
  | '|'
  | '^'
  | '<<'
  | '>>'
  | '>>>'
  | '=='
  | '!='
  | '<'
  | '<='
  | '>'
  | '>='
  | '&&'
  | '||';

/**
 * A shift's right side is an int. Only `==` and `!=` take strings, references and (except for decimal)
 * nullable operands; delegates also take `+` and `-`.
 */
export interface BoundBinary extends Node<'binary'> {
  readonly operator: BinaryOperator;
  readonly operandKind: OperandKind;
  readonly left: BoundExpression;
  readonly right: BoundExpression;
  readonly isChecked: boolean;
}

export interface BoundHole {
  /** Of its own type, not boxed. */
  readonly value: BoundExpression;
  readonly alignment: number;
  readonly format: string | null;
}

/** An interpolated string or a concatenation. */
export interface BoundText extends Node<'text'> {
  readonly parts: readonly (string | BoundHole)[];
  readonly isInterpolated?: boolean;
}

export interface BoundIsNull extends Node<'isNull'> {
  readonly operand: BoundExpression;
}

/** False for null. The operand is a reference type. */
export interface BoundIsType extends Node<'isType'> {
  readonly operand: BoundExpression;
  readonly testedType: Type;
}

export interface BoundConditional extends Node<'conditional'> {
  readonly condition: BoundExpression;
  readonly whenTrue: BoundExpression;
  readonly whenFalse: BoundExpression;
}

/** `?.` and `??`: stores the operand in the temporary, which `whenNotNull` reads. */
export interface BoundNullBranch extends Node<'nullBranch'> {
  readonly operand: BoundExpression;
  readonly temporary: LocalSymbol;
  readonly whenNotNull: BoundExpression;
  /** Null for `?.`, which then gives null, or nothing if its type is void. */
  readonly whenNull: BoundExpression | null;
}

export interface BoundSequence extends Node<'sequence'> {
  readonly effects: readonly BoundExpression[];
  readonly value: BoundExpression;
}

/** `getAwaiter` reads `awaitable`, which holds the operand; the rest read `awaiter`, which holds its result. */
export interface BoundAwait extends Node<'await'> {
  readonly operand: BoundExpression;
  readonly awaitable: LocalSymbol;
  readonly getAwaiter: BoundExpression;
  readonly awaiter: LocalSymbol;
  readonly isCompleted: BoundExpression;
  /** ICriticalNotifyCompletion.UnsafeOnCompleted if the awaiter has it, else INotifyCompletion.OnCompleted. */
  readonly onCompleted: MethodRef;
  readonly getResult: BoundExpression;
}

export interface BoundThrow extends Node<'throw'> {
  readonly exception: BoundExpression;
}

export interface BoundTypeOf extends Node<'typeOf'> {
  /** `typeof(List<>)` is the definition's `selfType`, with `isUnbound` set. */
  readonly operandType: Type;
  readonly isUnbound: boolean;
}

/** Found only in a program that has been refused. */
export interface BoundError extends Node<'error'> {
  readonly children: readonly BoundExpression[];
}

export type BoundExpression =
  | BoundTarget
  | BoundConstant
  | Node<'default'>
  | BoundAssignment
  | BoundReference
  | BoundCall
  | BoundNew
  | BoundNewArray
  | BoundNewTuple
  | BoundClone
  | BoundLambda
  | BoundMethodDelegate
  | BoundConversion
  | BoundUnary
  | BoundBinary
  | BoundText
  | BoundIsNull
  | BoundIsType
  | BoundConditional
  | BoundNullBranch
  | BoundSequence
  | BoundAwait
  | BoundThrow
  | BoundTypeOf
  | BoundError;
