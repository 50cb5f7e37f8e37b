import { displayType } from '../../symbols/display';
import { nullableUnderlying, type Type } from '../../symbols/types';
import { walk } from '../../syntax';
import type { Pattern, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { inheritsFrom } from '../conversions/classify';
import { report, type Scope } from '../scope';

/** Either side of an `or` may be the one that matched, so neither can declare a variable. */
export function checkDeclaresNothing(scope: Scope, alternative: Pattern): void {
  walk(alternative, (node) => {
    if (node.kind !== 'singleDesignation') return;
    report(scope, node, 'CS8780', "A variable may not be declared within a 'not' or 'or' pattern.");
  });
}

export function checkNotNullable(scope: Scope, type: Type, span: Span): void {
  const underlying = nullableUnderlying(type);
  if (!underlying) return;
  report(
    scope,
    span,
    'CS8116',
    `It is not legal to use nullable type '${displayType(type)}' in a pattern; use the underlying type '${displayType(underlying)}' instead.`,
  );
}

/** Whether an earlier case takes everything of a type that `later` asks for, as `case Exception` does. */
export function isSubsumed(later: BoundExpression, earlier: readonly BoundExpression[]): boolean {
  let first = later;
  while (first.kind === 'binary' && first.operator === '&&') first = first.left;
  if (first.kind !== 'isType') return false;
  const wanted = first.testedType;
  return earlier.some((each) => {
    const taken = typeAloneTestedBy(each);
    return taken !== null && inheritsFrom(wanted, taken);
  });
}

function typeAloneTestedBy(test: BoundExpression): Type | null {
  if (test.kind === 'isType') return test.testedType;
  if (test.kind !== 'binary' || test.operator !== '&&') return null;
  const onlyCaptures =
    test.right.kind === 'sequence' && test.right.value.kind === 'constant' && test.right.value.value === true;
  return onlyCaptures ? typeAloneTestedBy(test.left) : null;
}
