import type { Expression } from './expressions';
import type { Argument, ArrayType, Identifier, Span, TypeSyntax } from './names';

/** `Name = value` or `Name = { ... }`. */
export interface MemberInitializer extends Span {
  readonly kind: 'memberInitializer';
  readonly name: Identifier;
  readonly value: Expression | Initializer;
}

/** `[key] = value` or `[key] = { ... }`. */
export interface IndexInitializer extends Span {
  readonly kind: 'indexInitializer';
  readonly arguments: readonly Argument[];
  readonly value: Expression | Initializer;
}

/** The arguments of one call to Add: `item` or `{ key, value }`. */
export interface ElementInitializer extends Span {
  readonly kind: 'elementInitializer';
  readonly values: readonly Expression[];
}

/** An object or collection initialiser. The parser reports one that mixes the two. */
export interface Initializer extends Span {
  readonly kind: 'initializer';
  readonly entries: readonly (MemberInitializer | IndexInitializer | ElementInitializer)[];
}

export interface ObjectCreation extends Span {
  readonly kind: 'objectCreation';
  /** Null for a target-typed `new()`. */
  readonly type: TypeSyntax | null;
  readonly arguments: readonly Argument[];
  readonly initializer: Initializer | null;
}

/** `{ 1, 2 }`: after an array creation, as the initial value of a variable or field, or nested in another. */
export interface ArrayInitializer extends Span {
  readonly kind: 'arrayInitializer';
  readonly elements: readonly Expression[];
}

export interface ArrayCreation extends Span {
  readonly kind: 'arrayCreation';
  /** Written with `stackalloc`. */
  readonly onStack?: true;
  /** The whole array's type. */
  readonly type: ArrayType;
  readonly sizes: readonly Expression[];
  readonly initializer: ArrayInitializer | null;
}

/** `new[] { 1, 2 }`. */
export interface ImplicitArrayCreation extends Span {
  readonly kind: 'implicitArrayCreation';
  readonly onStack?: true;
  readonly rank: number;
  readonly initializer: ArrayInitializer;
}

export interface AnonymousMember extends Span {
  readonly name: Identifier | null;
  readonly value: Expression;
}

export interface AnonymousObjectCreation extends Span {
  readonly kind: 'anonymousObjectCreation';
  readonly members: readonly AnonymousMember[];
}

export interface CollectionElement extends Span {
  readonly isSpread: boolean;
  readonly value: Expression;
}

export interface CollectionExpression extends Span {
  readonly kind: 'collection';
  readonly elements: readonly CollectionElement[];
}

export interface WithExpression extends Span {
  readonly kind: 'with';
  readonly receiver: Expression;
  readonly initializer: Initializer;
}

export type Creation =
  | ObjectCreation
  | ArrayInitializer
  | ArrayCreation
  | ImplicitArrayCreation
  | AnonymousObjectCreation
  | CollectionExpression
  | WithExpression;
