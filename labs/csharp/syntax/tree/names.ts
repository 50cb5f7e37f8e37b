import type { Expression } from './expressions';

/** Offsets into the file's text, in UTF-16 units. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A name without its `@`. The text is empty where the parser wanted a name and reported that it found none. */
export interface Identifier extends Span {
  readonly text: string;
}

export type PredefinedTypeKeyword =
  | 'bool'
  | 'byte'
  | 'sbyte'
  | 'short'
  | 'ushort'
  | 'int'
  | 'uint'
  | 'long'
  | 'ulong'
  | 'float'
  | 'double'
  | 'decimal'
  | 'char'
  | 'string'
  | 'object'
  | 'void';

/** Both a type and an expression, as in `int.Parse`. */
export interface PredefinedType extends Span {
  readonly kind: 'predefinedType';
  readonly keyword: PredefinedTypeKeyword;
}

/** `x`, `List<int>` or `global::System`; both a type and an expression. `var`, `_` and `field` are plain names. */
export interface SimpleName extends Span {
  readonly kind: 'name';
  readonly text: string;
  /** Empty when the name is not generic. */
  readonly typeArguments: readonly TypeSyntax[];
  /** What stands before `::`. */
  readonly alias: string | null;
}

/** A dotted name where only a type or namespace can stand. In an expression the same text is a member access. */
export interface QualifiedName extends Span {
  readonly kind: 'qualifiedName';
  readonly left: NameSyntax;
  readonly right: SimpleName;
}

export type NameSyntax = SimpleName | QualifiedName;

/** `int[][,]` is a rank 1 array whose element type is a rank 2 array. */
export interface ArrayType extends Span {
  readonly kind: 'arrayType';
  readonly elementType: TypeSyntax;
  readonly rank: number;
}

export interface NullableType extends Span {
  readonly kind: 'nullableType';
  readonly elementType: TypeSyntax;
}

export interface TupleTypeElement extends Span {
  readonly type: TypeSyntax;
  readonly name: Identifier | null;
}

export interface TupleType extends Span {
  readonly kind: 'tupleType';
  readonly elements: readonly TupleTypeElement[];
}

/** The gap in `typeof(List<>)`. */
export interface OmittedType extends Span {
  readonly kind: 'omittedType';
}

/** Stands for a type, expression or statement that the parser has already reported as wrong or unsupported. */
export interface ErrorNode extends Span {
  readonly kind: 'error';
}

export interface RefType extends Span {
  readonly kind: 'refType';
  readonly type: TypeSyntax;
}

export type TypeSyntax =
  PredefinedType | RefType | NameSyntax | ArrayType | NullableType | TupleType | OmittedType | ErrorNode;

export type RefKind = 'none' | 'ref' | 'out' | 'in';

export interface Argument extends Span {
  readonly name: Identifier | null;
  readonly refKind: RefKind;
  readonly value: Expression;
}

export interface Attribute extends Span {
  /** The word before the colon in `[return: NotNull]`. */
  readonly target: string | null;
  readonly name: NameSyntax;
  /** `Name = value` is an assignment. */
  readonly arguments: readonly Argument[];
}
