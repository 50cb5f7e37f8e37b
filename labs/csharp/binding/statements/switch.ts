import type { ConstantValue, LabelSymbol } from '../../symbols/symbols';
import { keywordOf, sameType, type Type } from '../../symbols/types';
import type { SwitchStatement } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import type { BoundStatement, BoundSwitch } from '../bound-statements';
import { bindCondition, bindValue } from '../expressions/expressions';
import { isSubsumed } from '../expressions/pattern-checks';
import { bindPattern } from '../expressions/patterns';
import { blockOf, nestedScope } from '../locals';
import { block, boolConstant, evaluate, logical, spill } from '../nodes';
import { report, type Scope, within } from '../scope';
import { declareAhead } from './declarations';
import { bindStatements } from './statements';

export function bindSwitch(outer: Scope, span: SwitchStatement): BoundStatement {
  const effects: BoundExpression[] = [];
  const input = spill(outer, bindValue(outer, span.operand), effects);
  // The sections share their declarations, but each has its own pattern variables.
  const shared = nestedScope(outer);
  declareAhead(
    shared,
    span.sections.flatMap(({ statements }) => statements),
  );
  const cases: BoundSwitch['cases'][number][] = [];
  const byValue = new Map<ConstantValue, LabelSymbol>();
  const seen: { value: ConstantValue; type: Type }[] = [];
  let defaultSection: LabelSymbol | null = null;

  const headed = span.sections.map((syntax) => {
    const { start, end } = syntax.labels.at(-1) ?? syntax;
    const section: LabelSymbol = { kind: 'label', name: outer.tree?.file.text.slice(start, end) ?? '' };
    const scope = nestedScope(shared, shared.locals.variables);
    for (const label of syntax.labels) {
      const reportRepeat = (shown: string): void =>
        void report(
          scope,
          label,
          'CS0152',
          `The switch statement contains multiple cases with the label value '${shown}'`,
        );
      if (!label.pattern) {
        if (defaultSection) reportRepeat('default');
        defaultSection = section;
        continue;
      }
      const { test, constant } = bindPattern(scope, label.pattern, input);
      if (
        isSubsumed(
          test,
          cases.map(({ condition }) => condition),
        )
      ) {
        report(
          scope,
          label.pattern,
          'CS8120',
          'The switch case is unreachable. It has already been handled by a previous case.',
        );
      }
      if (constant?.kind === 'constant' && !label.guard) {
        if (seen.some(({ value, type }) => value === constant.value && sameType(type, constant.type)))
          reportRepeat(String(constant.value));
        seen.push(constant);
        byValue.set(constant.value, section);
      }
      // Once a bool has been tried against both its values, nothing is left.
      const isExhausted = keywordOf(input.type) === 'bool' && constant && byValue.size === 2 && !label.guard;
      cases.push({
        section,
        condition: label.guard
          ? logical('&&', test, bindCondition(scope, label.guard))
          : isExhausted
            ? boolConstant(true, label)
            : test,
      });
    }
    return { syntax, section, scope };
  });

  const label: LabelSymbol = { kind: 'label', name: 'switch' };
  const region = { breakLabel: label, switch: { input, sections: byValue, defaultSection } };
  const sections = headed.map(({ syntax, section, scope }) => {
    const body = bindStatements(
      {
        ...within(scope, region),
        locals: { ...scope.locals, labels: shared.locals.labels, functions: shared.locals.functions },
      },
      syntax.statements,
    );
    return { label: section, span: syntax.labels.at(-1) ?? syntax, body: block(body, syntax) };
  });
  return blockOf(
    shared,
    [
      ...effects.map((each) => evaluate(each)),
      { kind: 'switch', span, cases, defaultSection, sections, label },
    ],
    span,
  );
}
