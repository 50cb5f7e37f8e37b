import { keywordOf, tupleOf } from '../../symbols/types';
import type { Expression, InterpolatedString, Literal, Span, TupleExpression } from '../../syntax/tree';
import type { BoundExpression, BoundHole } from '../bound-expressions';
import { convert, toValue } from '../conversions/convert';
import { keywordType, libraryType } from '../declarations/library';
import { constant } from '../nodes';
import type { Operand } from '../operands';
import { report, type Scope } from '../scope';
import { bindOperand } from './expressions';
import { buildCollection } from './collections';
import { interpolations } from '../conversions/formattable';

export function bindLiteral(scope: Scope, syntax: Literal): Operand {
  const { type, value } = syntax.literal;
  if (type === 'null') return { kind: 'nullLiteral', type: null, span: syntax };
  return type === 'utf8' ? utf8Bytes(scope, value, syntax) : constant(value, keywordType(type), syntax);
}

function utf8Bytes(scope: Scope, text: string, span: Span): BoundExpression {
  const byte = keywordType('byte');
  const items = [...new TextEncoder().encode(text)].map((value) => ({
    isSpread: false as const,
    operand: constant(value, byte, span),
  }));
  return buildCollection(scope, items, libraryType('System.ReadOnlySpan`1', byte), span);
}

export function bindInterpolation(scope: Scope, syntax: InterpolatedString): BoundExpression {
  const parts = syntax.parts.map((part) => {
    if (typeof part === 'string') return part;
    const value = toValue(scope, bindOperand(scope, part.value));
    const printable = value.type.kind === 'void' ? convert(scope, value, keywordType('object')) : value;
    return {
      value: printable,
      alignment: part.alignment ? bindAlignment(scope, part.alignment) : 0,
      format: part.format,
    };
  });
  const bound = text(parts, syntax, true);
  interpolations.set(bound, parts);
  return bound;
}

function bindAlignment(scope: Scope, syntax: Expression): number {
  const alignment = convert(scope, bindOperand(scope, syntax), keywordType('int'));
  if (alignment.kind === 'constant') return Number(alignment.value);
  if (alignment.kind !== 'error') report(scope, syntax, 'CS0150', 'A constant value is expected');
  return 0;
}

/** Joins parts into a string, which is a constant if they all are constant strings. */
export function text(
  parts: readonly (string | BoundHole)[],
  span: Span,
  isInterpolated: boolean,
): BoundExpression {
  const joined: (string | BoundHole)[] = [];
  for (const part of parts.map(asLiteralText)) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  const [first = ''] = joined;
  const type = keywordType('string');
  return joined.length <= 1 && typeof first === 'string'
    ? constant(first, type, span)
    : { kind: 'text', type, span, parts: joined, isInterpolated };
}

function asLiteralText(part: string | BoundHole): string | BoundHole {
  if (typeof part === 'string' || part.alignment !== 0) return part;
  const { value } = part;
  return value.kind === 'constant' && keywordOf(value.type) === 'string' ? String(value.value ?? '') : part;
}

/** The name that a tuple element or anonymous member takes from its value: `x` from `x`, `a.x` or `a?.x`. */
export function inferredName(syntax: Expression): string | null {
  if (syntax.kind === 'conditionalAccess') return inferredName(syntax.whenNotNull);
  if (syntax.kind === 'postfix' && syntax.operator === '!') return inferredName(syntax.operand);
  return syntax.kind === 'name' ? syntax.text : syntax.kind === 'memberAccess' ? syntax.name.text : null;
}

const RESERVED_ELEMENT_NAME = /^(Item[1-9]\d*|Rest|ToString|Equals|GetHashCode|CompareTo|Deconstruct)$/;

export function bindTuple(scope: Scope, syntax: TupleExpression): Operand {
  const elements = syntax.elements.map(({ value }) => {
    const operand = bindOperand(scope, value);
    return operand.type?.kind === 'void'
      ? report(scope, value, 'CS8210', "A tuple may not contain a value of type 'void'.")
      : operand;
  });
  const proposed = syntax.elements.map(({ name, value }) => name?.text ?? inferredName(value));
  const names = proposed.map((name, index) => {
    const isUsable =
      name !== null &&
      !RESERVED_ELEMENT_NAME.test(name) &&
      proposed.indexOf(name) === proposed.lastIndexOf(name);
    return isUsable || syntax.elements[index].name ? name : null;
  });
  const types = elements.flatMap(({ type }) => type ?? []);
  return {
    kind: 'tupleLiteral',
    type: types.length === elements.length ? tupleOf(types, names) : null,
    span: syntax,
    elements,
  };
}
