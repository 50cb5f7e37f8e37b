import type { Expression } from './expressions';
import type { Identifier, Span, TypeSyntax } from './names';

export interface SingleDesignation extends Span {
  readonly kind: 'singleDesignation';
  readonly name: Identifier;
}

export interface DiscardDesignation extends Span {
  readonly kind: 'discardDesignation';
}

export interface ParenthesizedDesignation extends Span {
  readonly kind: 'parenthesizedDesignation';
  readonly elements: readonly Designation[];
}

/** The variables that a pattern or a declaration expression introduces: `x`, `_` or `(x, _)`. */
export type Designation = SingleDesignation | DiscardDesignation | ParenthesizedDesignation;

export interface DiscardPattern extends Span {
  readonly kind: 'discardPattern';
}

/** A bare name such as `Foo` or `A.B` is always parsed as this; only binding can tell whether it is a type. */
export interface ConstantPattern extends Span {
  readonly kind: 'constantPattern';
  readonly value: Expression;
}

/** A type that cannot be read as a constant: `int`, `List<int>`, `Foo[]`. */
export interface TypePattern extends Span {
  readonly kind: 'typePattern';
  readonly type: TypeSyntax;
}

export interface DeclarationPattern extends Span {
  readonly kind: 'declarationPattern';
  readonly type: TypeSyntax;
  readonly designation: Designation;
}

export interface VarPattern extends Span {
  readonly kind: 'varPattern';
  readonly designation: Designation;
}

export interface Subpattern extends Span {
  /** `A.B: 1` has the path A, B. Empty for an unnamed positional subpattern. */
  readonly path: readonly Identifier[];
  readonly pattern: Pattern;
}

/** `Type (positional) { properties } designation`, with at least one of the two lists. */
export interface RecursivePattern extends Span {
  readonly kind: 'recursivePattern';
  readonly type: TypeSyntax | null;
  readonly positional: readonly Subpattern[] | null;
  readonly properties: readonly Subpattern[] | null;
  readonly designation: Designation | null;
}

export interface RelationalPattern extends Span {
  readonly kind: 'relationalPattern';
  readonly operator: '<' | '<=' | '>' | '>=';
  readonly value: Expression;
}

export interface NotPattern extends Span {
  readonly kind: 'notPattern';
  readonly pattern: Pattern;
}

export interface BinaryPattern extends Span {
  readonly kind: 'binaryPattern';
  readonly operator: 'and' | 'or';
  readonly left: Pattern;
  readonly right: Pattern;
}

export interface ParenthesizedPattern extends Span {
  readonly kind: 'parenthesizedPattern';
  readonly pattern: Pattern;
}

export interface ListPattern extends Span {
  readonly kind: 'listPattern';
  readonly elements: readonly Pattern[];
  readonly designation: Designation | null;
}

export interface SlicePattern extends Span {
  readonly kind: 'slicePattern';
  readonly pattern: Pattern | null;
}

export type Pattern =
  | DiscardPattern
  | ConstantPattern
  | TypePattern
  | DeclarationPattern
  | VarPattern
  | RecursivePattern
  | RelationalPattern
  | NotPattern
  | BinaryPattern
  | ParenthesizedPattern
  | ListPattern
  | SlicePattern;
