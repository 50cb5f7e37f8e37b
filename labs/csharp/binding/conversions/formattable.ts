import { isLibraryType, type Type } from '../../symbols/types';
import type { BoundExpression, BoundHole } from '../bound-expressions';
import { callStaticMethod } from '../calls/invocation';
import { keywordType, libraryType } from '../declarations/library';
import { constant } from '../nodes';
import type { Operand } from '../operands';
import type { Scope } from '../scope';
import { convert } from './convert';

/** What each interpolated string was made from, even if it has since been folded to a constant. */
export const interpolations = new WeakMap<Operand, readonly (string | BoundHole)[]>();

/** What `string.Create` takes by `ref`, which a call need not write. It is held as a FormattableString. */
export function isInterpolationHandler(type: Type): boolean {
  return isLibraryType(type, 'System.Runtime.CompilerServices.DefaultInterpolatedStringHandler');
}

/** Only a handler takes interpolated strings that have been joined with `+`. */
function partsFor(operand: Operand, to: Type): readonly (string | BoundHole)[] | undefined {
  const parts = interpolations.get(operand);
  if (isInterpolationHandler(to))
    return parts ?? (operand.kind === 'text' && operand.isInterpolated ? operand.parts : undefined);
  return isLibraryType(to, 'System.FormattableString') || isLibraryType(to, 'System.IFormattable')
    ? parts
    : undefined;
}

export function convertsToFormattable(operand: Operand, to: Type): boolean {
  return (operand.kind === 'text' || operand.kind === 'constant') && partsFor(operand, to) !== undefined;
}

export function toFormattable(scope: Scope, operand: Operand, to: Type): BoundExpression {
  const { span } = operand;
  const values: BoundExpression[] = [];
  const format = (partsFor(operand, to) ?? []).map((part) => {
    if (typeof part === 'string') return part.replace(/[{}]/g, '$&$&');
    const index = values.push(convert(scope, part.value, keywordType('object'))) - 1;
    return `{${index}${part.alignment ? `,${part.alignment}` : ''}${part.format === null ? '' : `:${part.format}`}}`;
  });
  const factory = libraryType('System.Runtime.CompilerServices.FormattableStringFactory');
  const args = [constant(format.join(''), keywordType('string'), span), ...values];
  const made = callStaticMethod(scope, factory, 'Create', args, span);
  return made.kind === 'call' && isInterpolationHandler(to)
    ? { ...made, type: to }
    : convert(scope, made, to);
}
