import type { BoundExpression } from '../binding/bound-expressions';
import type { BoundSwitch } from '../binding/bound-statements';

/** An input that may escape every case: null throughout, or unlike any constant or type that the cases name. */
type Witness = 'null' | 'stranger';

/**
 * Whether some input is known to match no case. Cases on booleans or ranges may cover everything between them, and are
 * taken to: that can miss an error, but never refuses a valid program.
 */
export function certainlyHasGap({ cases }: BoundSwitch): boolean {
  const escapes = (witness: Witness): boolean =>
    cases.every(({ condition }) => holds(condition, witness) === false);
  return escapes('stranger') || escapes('null');
}

/** Undefined when it cannot be told. */
function holds(test: BoundExpression, witness: Witness): boolean | undefined {
  switch (test.kind) {
    case 'constant':
      return test.value === true;
    case 'sequence':
      return holds(test.value, witness);
    case 'isNull':
      return witness === 'null';
    case 'isType':
    case 'call':
      return false;
    case 'unary': {
      const operand = holds(test.operand, witness);
      return operand === undefined ? undefined : !operand;
    }
    case 'binary': {
      if (test.operator === '==' && test.operandKind !== 'bool') return false;
      if (test.operator !== '&&' && test.operator !== '||') return undefined;
      const deciding = test.operator === '||';
      const sides = [holds(test.left, witness), holds(test.right, witness)];
      return sides.includes(deciding) ? deciding : sides.includes(undefined) ? undefined : !deciding;
    }
    default:
      return undefined;
  }
}
