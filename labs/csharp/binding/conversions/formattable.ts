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

export function convertsToFormattable(operand: Operand, to: Type): boolean {
  return (
    interpolations.has(operand) &&
    (isLibraryType(to, 'System.FormattableString') || isLibraryType(to, 'System.IFormattable'))
  );
}

export function toFormattable(scope: Scope, operand: Operand, to: Type): BoundExpression {
  const { span } = operand;
  const values: BoundExpression[] = [];
  const format = (interpolations.get(operand) ?? []).map((part) => {
    if (typeof part === 'string') return part.replace(/[{}]/g, '$&$&');
    const index = values.push(convert(scope, part.value, keywordType('object'))) - 1;
    return `{${index}${part.alignment ? `,${part.alignment}` : ''}${part.format === null ? '' : `:${part.format}`}}`;
  });
  const factory = libraryType('System.Runtime.CompilerServices.FormattableStringFactory');
  const args = [constant(format.join(''), keywordType('string'), span), ...values];
  return convert(scope, callStaticMethod(scope, factory, 'Create', args, span), to);
}
