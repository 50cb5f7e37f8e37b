import { bytesOfInteger, bytesToMultiply } from '../../core/big-integers';
import { machine } from '../kernel';
import { declareType } from '../library/declare';
import { family } from '../library/overloads';
import {
  argumentOutOfRange,
  DotnetObject,
  exception,
  libraryType,
  required,
  compareNumbers,
} from '../objects';
import { formatInteger } from './formatting/numbers';
import { INTEGER_KINDS, narrow } from './numeric-kinds';
import { comparableMembers, formattableMembers, relationalOperators, valueInterfaces } from './value-members';

const NAME = 'BigInteger';

class BigInteger extends DotnetObject {
  constructor(readonly value: bigint) {
    super(libraryType(NAME));
  }
}

const big = (value: number | bigint): BigInteger => new BigInteger(BigInt(value));
const compare = (left: BigInteger, right: BigInteger): number => compareNumbers(left.value, right.value);

function divisor(value: bigint): bigint {
  if (value === 0n) throw exception('DivideByZeroException');
  return value;
}

function product(left: bigint, right: bigint): bigint {
  machine.allocate(bytesToMultiply(bytesOfInteger(left) + bytesOfInteger(right)));
  return left * right;
}

const OPERATIONS: readonly (readonly [
  operator: string,
  name: string,
  run: (left: bigint, right: bigint) => bigint,
])[] = [
  ['+', 'Add', (left, right) => left + right],
  ['-', 'Subtract', (left, right) => left - right],
  ['*', 'Multiply', product],
  ['/', 'Divide', (left, right) => left / divisor(right)],
  ['%', 'Remainder', (left, right) => left % divisor(right)],
];

export const bigIntegerType = declareType(
  'System.Numerics',
  `readonly struct ${NAME} : ${valueInterfaces(NAME)}`,
  {
    ...family(['int', 'long', 'uint', 'ulong'], (type) => ({ [`${NAME}(${type} value)`]: big })),
    ...family(INTEGER_KINDS, (kind) => ({
      [`static implicit operator ${NAME}(${kind.keyword} value)`]: big,
      [`static explicit operator ${kind.keyword}(${NAME} value)`]: ({ value }: BigInteger) =>
        narrow(value, kind),
    })),
    [`static explicit operator double(${NAME} value)`]: ({ value }: BigInteger) => Number(value),
    ...family(Object.entries({ Zero: 0, One: 1, MinusOne: -1 }), ([name, value]) => ({
      [`static ${NAME} ${name} { get; }`]: () => big(value),
    })),
    ...family(OPERATIONS, ([operator, name, run]) => {
      const operands = '/%'.includes(operator)
        ? `${NAME} dividend, ${NAME} divisor`
        : `${NAME} left, ${NAME} right`;
      const body = (left: BigInteger, right: BigInteger): BigInteger => big(run(left.value, right.value));
      return {
        [`static ${NAME} operator ${operator}(${operands})`]: body,
        [`static ${NAME} ${name}(${operands})`]: body,
      };
    }),
    [`static ${NAME} operator -(${NAME} value)`]: ({ value }: BigInteger) => big(-value),
    [`static ${NAME} operator ++(${NAME} value)`]: ({ value }: BigInteger) => big(value + 1n),
    [`static ${NAME} operator --(${NAME} value)`]: ({ value }: BigInteger) => big(value - 1n),
    [`static ${NAME} Abs(${NAME} value)`]: ({ value }: BigInteger) => big(value < 0n ? -value : value),
    [`static ${NAME} Pow(${NAME} value, int exponent)`]: ({ value }: BigInteger, exponent: number) => {
      if (exponent < 0) throw argumentOutOfRange('exponent');
      machine.allocate(bytesToMultiply(bytesOfInteger(value) * exponent));
      return big(value ** BigInt(exponent));
    },
    [`static ${NAME} Parse(string value)`]: (text: string | null) => {
      if (!/^\s*[+-]?\d+\s*$/.test(required(text, 'value')))
        throw exception('FormatException', 'The value could not be parsed.');
      return big(BigInt(text ?? 0));
    },
    'bool IsZero { get; }': ({ value }: BigInteger) => value === 0n,
    'bool IsOne { get; }': ({ value }: BigInteger) => value === 1n,
    'bool IsEven { get; }': ({ value }: BigInteger) => value % 2n === 0n,
    'int Sign { get; }': ({ value }: BigInteger) => compareNumbers(value, 0),
    ...relationalOperators(NAME, compare),
    ...comparableMembers(NAME, compare, ({ value }) => value),
    ...formattableMembers(({ value }: BigInteger, format, provider) =>
      formatInteger(value, format, 8 * Math.ceil(value.toString(16).length / 2), provider),
    ),
  },
  { defaultValue: () => big(0) },
);
