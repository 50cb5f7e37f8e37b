import type { Expression } from './expressions';
import type { Span } from './names';

/** An integer has the first type that holds it, so the digits of `-2147483648` are a uint. */
export type LiteralValue =
  | { readonly type: 'null'; readonly value: null }
  | { readonly type: 'bool'; readonly value: boolean }
  | { readonly type: 'int' | 'uint' | 'float' | 'double' | 'char'; readonly value: number }
  | { readonly type: 'long' | 'ulong'; readonly value: bigint }
  /** A decimal is its digits as written, without separators or suffix, since `1.50m` keeps its scale. */
  | { readonly type: 'decimal' | 'string' | 'utf8'; readonly value: string };

export interface Literal extends Span {
  readonly kind: 'literal';
  readonly literal: LiteralValue;
}

export interface Interpolation extends Span {
  readonly value: Expression;
  readonly alignment: Expression | null;
  readonly format: string | null;
}

export interface InterpolatedString extends Span {
  readonly kind: 'interpolatedString';
  /** Text has its escapes, doubled braces and raw indentation already resolved, and is never empty. */
  readonly parts: readonly (string | Interpolation)[];
}
