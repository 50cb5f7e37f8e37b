import { declareType } from '../library/declare';
import { type Members, overloads } from '../library/overloads';
import {
  type Box,
  type Enumeration,
  type Ref,
  type RuntimeType,
  type TypeArguments,
  type TypeObject,
  argumentException,
  arrayOf,
  box,
  primitiveHash,
  required,
  stringType,
  typeOf,
  unbox,
  compareNumbers,
} from '../objects';
import { formatPrimitive } from './formatting/values';
import { tryParse } from './parsing';
import { Comparison, sameText } from './text/comparison';
import { formattableMembers } from './value-members';

/** In the order of their values read as unsigned, as reflection lists them. */
function membersOf({ definition }: RuntimeType): Enumeration['members'] {
  if (!definition.enumeration) throw argumentException('enumType', 'Type provided must be an Enum.');
  const unsigned = (value: number): bigint => BigInt.asUintN(64, BigInt(value));
  return definition.enumeration.members.toSorted((left, right) =>
    compareNumbers(unsigned(left.value), unsigned(right.value)),
  );
}

function parse(type: RuntimeType, text: string | null, ignoreCase = false): number {
  const given = required(text, 'value').trim();
  if (given === '')
    throw argumentException('value', 'Must specify valid information for parsing in the string.');
  if (/^[+-]?\d+$/.test(given)) return Number(given);
  const comparison = ignoreCase ? Comparison.OrdinalIgnoreCase : Comparison.Ordinal;
  const values = given.split(',').map((part) => {
    const member = membersOf(type).find(({ name }) => sameText(name, part.trim(), comparison));
    if (!member) throw argumentException(null, `Requested value '${text}' was not found.`);
    return BigInt(member.value);
  });
  return Number(values.reduce((all, bits) => all | bits));
}

const CONSTRAINT = ' where TEnum : struct, Enum';

/** A static method in both of its forms: with a type argument, and with a Type first. */
function inBothForms(
  generic: string,
  reflective: string,
  body: (type: RuntimeType, ...args: never[]) => unknown,
): Members {
  return {
    [`static ${generic}${CONSTRAINT}`]: (...args: unknown[]) =>
      body((args.pop() as TypeArguments).TEnum, ...(args as never[])),
    [`static ${reflective}`]: (type: TypeObject | null, ...args: never[]) =>
      body(required(type, 'enumType').described, ...args),
  };
}

export const enumType = declareType(
  'System',
  'abstract class Enum : ValueType, IComparable, IFormattable',
  overloads({
    ...formattableMembers((self: Box, format) => formatPrimitive(self, self.type, format) ?? ''),
    'override bool Equals(object obj)': (self: Box, other: unknown) =>
      other !== null && typeOf(other) === self.type && unbox(other) === self.value,
    'override int GetHashCode()': (self: Box) => primitiveHash(self.value),
    'int CompareTo(object target)': (self: Box, other: Box | null) =>
      other === null ? 1 : compareNumbers(Number(self.value), Number(other.value)),
    'bool HasFlag(Enum flag)': (self: Box, flag: Box | null) => {
      const bits = BigInt(required(flag, 'flag').value as number);
      return (BigInt(self.value as number) & bits) === bits;
    },
    ...inBothForms('TEnum[] GetValues<TEnum>()', 'Array GetValues(Type enumType)', (type) =>
      arrayOf(
        type,
        membersOf(type).map(({ value }) => value),
      ),
    ),
    ...inBothForms('string[] GetNames<TEnum>()', 'string[] GetNames(Type enumType)', (type) =>
      arrayOf(
        stringType,
        membersOf(type).map(({ name }) => name),
      ),
    ),
    ...inBothForms(
      'string GetName<TEnum>(TEnum value)',
      'string GetName(Type enumType, object value)',
      (type, wanted: unknown) => membersOf(type).find(({ value }) => value === unbox(wanted))?.name ?? null,
    ),
    ...inBothForms(
      'bool IsDefined<TEnum>(TEnum value)',
      'bool IsDefined(Type enumType, object value)',
      (type, wanted: unknown) =>
        membersOf(type).some(({ name, value }) => value === unbox(wanted) || name === wanted),
    ),
    'static TEnum Parse<TEnum>(string value, ~bool ignoreCase) where TEnum : struct': (
      text: string,
      ignoreCase: boolean,
      { TEnum }: TypeArguments,
    ) => parse(TEnum, text, ignoreCase),
    'static object Parse(Type enumType, string value, ~bool ignoreCase)': (
      { described }: TypeObject,
      text: string,
      ignoreCase?: boolean,
    ) => box(parse(described, text, ignoreCase), described),
    'static bool TryParse<TEnum>(string value, ~bool ignoreCase, out TEnum result) where TEnum : struct': (
      text: string,
      ignoreCase: boolean,
      result: Ref,
      { TEnum }: TypeArguments,
    ) => tryParse(result, 0, () => parse(TEnum, text, ignoreCase)),
  }),
);
