import { displayType } from '../../symbols/display';
import type { ListPattern, Pattern, RecursivePattern } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { toValue } from '../conversions/convert';
import { bindType } from '../declarations/type-names';
import { allOf, boolConstant, errorNode, intConstant, sequence, store } from '../nodes';
import { isErroneous } from '../operands';
import { report, type Scope } from '../scope';
import { partsOf } from './deconstruction';
import { elementAt, lengthOf, sliceOf } from './elements';
import { memberOf } from './member-access';
import { binaryOperation } from './operators';
import { bindPattern, capture, type PatternTest, testNotNull, testType } from './patterns';

/** Evaluates a part of the input once, and matches it. */
function matchPart(scope: Scope, part: BoundExpression, pattern: Pattern): BoundExpression {
  const effects: BoundExpression[] = [];
  const held = store(scope, part, effects);
  return sequence(effects, bindPattern(scope, pattern, held).test);
}

export function bindRecursive(scope: Scope, syntax: RecursivePattern, input: BoundExpression): PatternTest {
  const { test, narrowed } = syntax.type
    ? testType(scope, input, bindType(scope, syntax.type), syntax.type)
    : testNotNull(input);
  const tests = [test];
  if (syntax.positional) {
    const effects: BoundExpression[] = [];
    const parts = partsOf(scope, narrowed, syntax.positional.length, syntax, effects);
    const matches = syntax.positional.map(
      ({ pattern }, index) => bindPattern(scope, pattern, toValue(scope, parts[index])).test,
    );
    tests.push(sequence(effects, allOf(matches, syntax)));
  }
  for (const subpattern of syntax.properties ?? []) {
    const [first, ...rest] = subpattern.path;
    if (!first) continue;
    // `{ A.B: p }` is short for `{ A: { B: p } }`.
    const nested: Pattern = {
      ...syntax,
      type: null,
      positional: null,
      designation: null,
      properties: [{ ...subpattern, path: rest }],
    };
    tests.push(
      matchPart(
        scope,
        memberOf(scope, narrowed, first.text, first),
        rest.length > 0 ? nested : subpattern.pattern,
      ),
    );
  }
  return { test: allOf([...tests, capture(scope, syntax.designation, narrowed)], syntax), narrowed };
}

export function bindList(scope: Scope, syntax: ListPattern, input: BoundExpression): PatternTest {
  const { test, narrowed } = testNotNull(input);
  const { elements } = syntax;
  const effects: BoundExpression[] = [];
  const measured = isErroneous(input) ? errorNode(syntax) : lengthOf(scope, narrowed);
  const length = store(
    scope,
    measured ??
      report(
        scope,
        syntax,
        'CS8985',
        `List patterns may not be used for a value of type '${displayType(input.type)}'. No suitable 'Length' or 'Count' property was found.`,
      ),
    effects,
  );
  const list = isErroneous(length) ? errorNode(syntax) : narrowed;
  const slice = elements.findIndex(({ kind }) => kind === 'slicePattern');
  const fromEnd = (count: number): BoundExpression =>
    binaryOperation(scope, '-', length, intConstant(count, syntax), syntax);
  const fits = binaryOperation(
    scope,
    slice < 0 ? '==' : '>=',
    length,
    intConstant(elements.length - (slice < 0 ? 0 : 1), syntax),
    syntax,
  );
  const tests = elements.map((element, index) => {
    if (element.kind === 'slicePattern' && index === slice) {
      if (!element.pattern) return boolConstant(true, element);
      return matchPart(
        scope,
        sliceOf(scope, list, intConstant(index, element), fromEnd(elements.length - 1), element),
        element.pattern,
      );
    }
    const position =
      slice >= 0 && index > slice ? fromEnd(elements.length - index) : intConstant(index, element);
    return matchPart(scope, elementAt(scope, list, position, element), element);
  });
  return {
    test: allOf(
      [test, sequence(effects, fits), ...tests, capture(scope, syntax.designation, narrowed)],
      syntax,
    ),
    narrowed,
  };
}
