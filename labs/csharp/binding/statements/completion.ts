import type { LabelSymbol } from '../../symbols/symbols';
import type { BoundExpression } from '../bound-expressions';
import type { BoundStatement } from '../bound-statements';

function isConstant(condition: BoundExpression, value: boolean): boolean {
  return condition.kind === 'sequence'
    ? isConstant(condition.value, value)
    : condition.kind === 'constant' && condition.value === value;
}

/**
 * Whether control can run off the end of a body. Overload resolution needs this before flow analysis can run:
 * a lambda that never ends fits Func<Task>, and one that may end fits only Action.
 */
export function completesNormally(body: BoundStatement): boolean {
  const targets = {
    break: new Set<LabelSymbol>(),
    continue: new Set<LabelSymbol>(),
    goto: new Set<LabelSymbol>(),
  };
  const completes = (statement: BoundStatement): boolean => {
    switch (statement.kind) {
      case 'block':
        return statement.statements.reduce(
          (isReached, each) =>
            (isReached || (each.kind === 'label' && targets.goto.has(each.label))) && completes(each),
          true,
        );
      case 'if': {
        const { condition, whenTrue, whenFalse } = statement;
        const viaTrue = !isConstant(condition, false) && completes(whenTrue);
        return (!isConstant(condition, true) && (!whenFalse || completes(whenFalse))) || viaTrue;
      }
      case 'loop': {
        const { condition, label } = statement;
        const isTested = completes(statement.body) || targets.continue.has(label) || statement.testsFirst;
        return (isTested && condition !== null && !isConstant(condition, true)) || targets.break.has(label);
      }
      case 'switch': {
        const isExhaustive =
          statement.defaultSection !== null ||
          statement.cases.some(({ condition }) => isConstant(condition, true));
        return (
          statement.sections.map((section) => completes(section.body)).includes(true) ||
          !isExhaustive ||
          targets.break.has(statement.label)
        );
      }
      case 'try': {
        const paths = [statement.body, ...statement.catches.map((clause) => clause.body)].map(completes);
        return paths.includes(true) && (!statement.finally || completes(statement.finally));
      }
      case 'lock':
        return completes(statement.body);
      case 'break':
      case 'continue':
      case 'goto':
        targets[statement.kind].add(statement.label);
        return false;
      case 'return':
      case 'throw':
        return false;
      case 'expression':
      case 'label':
      case 'yield':
        return true;
    }
  };
  return completes(body);
}
