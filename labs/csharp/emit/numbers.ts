import { combineDelegates, delegatesEqual, removeDelegate } from '../../dotnet/objects';
import { Decimal } from '../../dotnet/system/decimal';
import type { BinaryOperator, BoundBinary, BoundUnary } from '../binding/bound-expressions';
import {
  INTEGER_RANGES,
  checked,
  decimalToInteger,
  divisor,
  longToSingle,
  saturate,
  singleToDecimal,
} from '../runtime/arithmetic';
import {
  type IntegralKeyword,
  type NumericKeyword,
  type Type,
  enumUnderlying,
  isIntegral,
} from '../symbols/types';
import { type Code, literal } from './linker';
import type { Scope } from './scope';
import { representationOf } from './types';

const COMPARISONS: Partial<Record<BinaryOperator, string>> = {
  '==': '===',
  '!=': '!==',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};

const DECIMAL_METHODS: Partial<Record<BinaryOperator, keyof Decimal & string>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
};

/** As the message of a failed conversion from decimal names each type. */
const OVERFLOW_NAMES: Record<IntegralKeyword, string> = {
  sbyte: 'a signed byte',
  byte: 'an unsigned byte',
  short: 'an Int16',
  ushort: 'a UInt16',
  char: 'a character',
  int: 'an Int32',
  uint: 'a UInt32',
  long: 'an Int64',
  ulong: 'a UInt64',
};

const isWide = (kind: NumericKeyword): boolean => kind === 'long' || kind === 'ulong';

/** Keeps the low bits of a number, or of a bigint if the type is held as one. */
function wrap(value: Code, kind: IntegralKeyword): Code {
  const { bits, isSigned } = INTEGER_RANGES[kind];
  if (bits === 64) return `BigInt.${isSigned ? 'asIntN' : 'asUintN'}(64, ${value})`;
  if (bits === 32) return isSigned ? `(${value} | 0)` : `(${value} >>> 0)`;
  return isSigned ? `(${value} << ${32 - bits} >> ${32 - bits})` : `(${value} & ${2 ** bits - 1})`;
}

function check(scope: Scope, value: Code, kind: IntegralKeyword): Code {
  return scope.call(checked, value, scope.link(INTEGER_RANGES[kind]));
}

function fit(scope: Scope, exact: Code, kind: IntegralKeyword, isChecked: boolean): Code {
  return wrap(isChecked ? check(scope, exact, kind) : exact, kind);
}

export function emitUnary(
  scope: Scope,
  { operator, operandKind: kind, isChecked }: BoundUnary,
  operand: Code,
): Code {
  if (kind === 'decimal') return `${operand}.negate()`;
  const plain = `(${operator}${operand})`;
  const isInteger = kind === 'int' || kind === 'uint' || kind === 'long' || kind === 'ulong';
  return isInteger ? fit(scope, plain, kind, isChecked && operator === '-') : plain;
}

export function emitBinary(scope: Scope, node: BoundBinary, left: Code, right: Code): Code {
  const { operator, operandKind: kind } = node;
  const comparison = COMPARISONS[operator];
  if (kind === 'delegate') {
    if (comparison) return `(${scope.call(delegatesEqual, left, right)} ${comparison} true)`;
    return scope.call(operator === '+' ? combineDelegates : removeDelegate, left, right);
  }
  if (kind === 'decimal') {
    return comparison
      ? `(${left}.compareTo(${right}) ${comparison} 0)`
      : `${left}.${DECIMAL_METHODS[operator]}(${right})`;
  }
  const plain = `(${left} ${comparison ?? operator} ${right})`;
  if (comparison) return plain;
  switch (kind) {
    case 'bool':
      return operator === '&&' || operator === '||' ? plain : `(${plain} !== 0)`;
    case 'float':
      return `Math.fround${plain}`;
    case 'double':
    case 'string':
    case 'reference':
      return plain;
    default:
      return emitIntegerOperation(scope, node, kind, left, right);
  }
}

function emitIntegerOperation(
  scope: Scope,
  node: BoundBinary,
  kind: IntegralKeyword,
  left: Code,
  right: Code,
): Code {
  const { operator, isChecked } = node;
  switch (operator) {
    case '/':
    case '%': {
      if (node.right.kind === 'constant' && Number(node.right.value) > 0)
        return wrap(`(${left} ${operator} ${right})`, kind);
      const held = scope.scratch();
      const safe = scope.call(divisor, held, right, scope.link(INTEGER_RANGES[kind]));
      return wrap(`((${held} = ${left}) ${operator} ${safe})`, kind);
    }
    case '<<':
    case '>>':
    case '>>>': {
      const isLogical = operator === '>>>' || (operator === '>>' && !INTEGER_RANGES[kind].isSigned);
      if (!isWide(kind)) return wrap(`(${left} ${isLogical ? '>>>' : operator} ${right})`, kind);
      return wrap(
        `(${isLogical ? wrap(left, 'ulong') : left} ${operator.slice(0, 2)} BigInt(${right} & 63))`,
        kind,
      );
    }
    case '*':
      // A product of 32-bit numbers can lose its low bits in a double, but only when it is far out of range.
      if (!isWide(kind) && !isChecked) return wrap(`Math.imul(${left}, ${right})`, kind);
      return fit(scope, `(${left} * ${right})`, kind, isChecked);
    default:
      return fit(
        scope,
        `(${left} ${operator} ${right})`,
        kind,
        isChecked && (operator === '+' || operator === '-'),
      );
  }
}

export function emitNumericConversion(
  scope: Scope,
  value: Code,
  from: Type,
  to: Type,
  isChecked: boolean,
): Code {
  const [source, target] = [representationOf(from) ?? 'int', representationOf(to) ?? 'int'];
  const widened = enumUnderlying(from) && isWide(source) ? `BigInt(${value})` : value;
  const result = source === target ? widened : convert(scope, widened, source, target, isChecked);
  return enumUnderlying(to) && isWide(target) ? `Number(${result})` : result;
}

function convert(
  scope: Scope,
  value: Code,
  from: NumericKeyword,
  to: NumericKeyword,
  isChecked: boolean,
): Code {
  if (to === 'decimal') {
    if (from === 'float') return scope.call(singleToDecimal, value);
    return `${scope.link(Decimal)}.${from === 'double' ? 'fromDouble' : 'fromInteger'}(${value})`;
  }
  if (!isIntegral(to)) {
    if (to === 'float' && isWide(from)) return scope.call(longToSingle, value);
    const number = from === 'decimal' ? `${value}.toNumber()` : isWide(from) ? `Number(${value})` : value;
    return to === 'float' ? `Math.fround(${number})` : number;
  }
  const range = scope.link(INTEGER_RANGES[to]);
  if (from === 'decimal')
    return fromBigInt(scope.call(decimalToInteger, value, range, literal(OVERFLOW_NAMES[to])), to);
  if (!isIntegral(from)) {
    if (isChecked) return fromBigInt(`BigInt(${check(scope, `Math.trunc(${value})`, to)})`, to);
    // A type narrower than int is reached by way of int.
    const through = INTEGER_RANGES[INTEGER_RANGES[to].bits < 32 ? 'int' : to];
    return fromBigInt(scope.call(saturate, value, scope.link(through)), to);
  }
  const [source, target] = [INTEGER_RANGES[from], INTEGER_RANGES[to]];
  const alwaysFits = source.least >= target.least && source.most <= target.most;
  if (alwaysFits) return isWide(to) ? `BigInt(${value})` : value;
  const inRange = isChecked ? check(scope, value, to) : value;
  return isWide(from) ? fromBigInt(inRange, to) : wrap(isWide(to) ? `BigInt(${inRange})` : inRange, to);
}

function fromBigInt(value: Code, to: IntegralKeyword): Code {
  return wrap(isWide(to) ? value : `Number(BigInt.asIntN(32, ${value}))`, to);
}
