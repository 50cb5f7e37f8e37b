import { ExceptionObject } from '../../../dotnet/objects';
import { Decimal } from '../../../dotnet/system/decimal';
import type { BinaryOperator } from '../bound-expressions';
import { compare } from './constants';

const OPERATIONS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'remainder' } as const;

/** Decimal constants are their digits. Null if the result overflows, which is then left to run time. */
export function foldDecimals(operator: BinaryOperator, left: string, right: string): string | boolean | null {
  try {
    const [a, b] = [Decimal.parse(left), Decimal.parse(right)];
    if (operator in OPERATIONS) return a[OPERATIONS[operator as keyof typeof OPERATIONS]](b).toString();
    return compare(operator, a.compareTo(b), 0);
  } catch (thrown) {
    if (thrown instanceof ExceptionObject) return null;
    throw thrown;
  }
}
