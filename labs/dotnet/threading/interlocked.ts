import { machine } from '../kernel';
import { declareType, type Implementation } from '../library/declare';
import type { Ref } from '../objects';

type Integer = number | bigint;

/** Each integer type, with how a result wraps to fit it. */
const INTEGERS: Record<string, (value: bigint) => Integer> = {
  int: (value) => Number(BigInt.asIntN(32, value)),
  uint: (value) => Number(BigInt.asUintN(32, value)),
  long: (value) => BigInt.asIntN(64, value),
  ulong: (value) => BigInt.asUintN(64, value),
};

const EXCHANGEABLE = [...Object.keys(INTEGERS), 'float', 'double', 'object'];
const VOLATILE = [...Object.keys(INTEGERS), 'bool', 'byte', 'short', 'float', 'double'];

function exchange(location: Ref, value: unknown): unknown {
  const original = location.get();
  location.set(value);
  if (!Object.is(original, value)) machine.changed();
  return original;
}

function compareExchange(location: Ref, value: unknown, comparand: unknown): unknown {
  return Object.is(location.get(), comparand) ? exchange(location, value) : location.get();
}

function read(location: Ref): unknown {
  return location.get();
}

function arithmeticMembers(type: string, wrap: (value: bigint) => Integer): Record<string, Implementation> {
  const add = (location: Ref<Integer>, amount: Integer): Integer => {
    const original = location.get();
    const sum =
      type === 'int' ? (Number(original) + Number(amount)) | 0 : wrap(BigInt(original) + BigInt(amount));
    machine.asCount(() => location.set(sum));
    return sum;
  };
  return {
    [`static ${type} Increment(ref ${type} location)`]: (location: Ref<Integer>) => add(location, 1),
    [`static ${type} Decrement(ref ${type} location)`]: (location: Ref<Integer>) => add(location, -1),
    [`static ${type} Add(ref ${type} location1, ${type} value)`]: add,
    [`static ${type} And(ref ${type} location1, ${type} value)`]: (location: Ref<Integer>, value: Integer) =>
      exchange(location, wrap(BigInt(location.get()) & BigInt(value))),
    [`static ${type} Or(ref ${type} location1, ${type} value)`]: (location: Ref<Integer>, value: Integer) =>
      exchange(location, wrap(BigInt(location.get()) | BigInt(value))),
  };
}

function exchangeMembers(type: string, typeParameters = ''): Record<string, Implementation> {
  return {
    [`static ${type} Exchange${typeParameters}(ref ${type} location1, ${type} value)`]: exchange,
    [`static ${type} CompareExchange${typeParameters}(ref ${type} location1, ${type} value, ${type} comparand)`]:
      compareExchange,
  };
}

function volatileMembers(type: string, typeParameters = '', constraint = ''): Record<string, Implementation> {
  return {
    [`static ${type} Read${typeParameters}(ref ${type} location)${constraint}`]: read,
    [`static void Write${typeParameters}(ref ${type} location, ${type} value)${constraint}`]: exchange,
  };
}

function joined(groups: readonly Record<string, Implementation>[]): Record<string, Implementation> {
  return Object.fromEntries(groups.flatMap((group) => Object.entries(group)));
}

export const interlockedTypes = [
  declareType(
    'System.Threading',
    'static class Interlocked',
    {
      ...joined(Object.entries(INTEGERS).map(([type, wrap]) => arithmeticMembers(type, wrap))),
      ...joined(EXCHANGEABLE.map((type) => exchangeMembers(type))),
      ...exchangeMembers('T', '<T>'),
      'static long Read(ref long location)': read,
      'static void MemoryBarrier()': () => {},
    },
    { access: 'synchronising' },
  ),
  declareType(
    'System.Threading',
    'static class Volatile',
    {
      ...joined(VOLATILE.map((type) => volatileMembers(type))),
      ...volatileMembers('T', '<T>', ' where T : class'),
    },
    { access: 'synchronising' },
  ),
];
