import { type TypeDeclaration, declareType } from '../library/declare';
import {
  DotnetObject,
  type Ref,
  type RuntimeType,
  type TypeArguments,
  combineHashes,
  defaultValue,
  equals,
  genericType,
  hash,
  toText,
} from '../objects';
import { GENERIC } from './collection';

const KEY_VALUE_PAIR = genericType('KeyValuePair', 2);

export class Pair extends DotnetObject {
  constructor(
    type: RuntimeType,
    readonly key: unknown,
    readonly value: unknown,
  ) {
    super(type);
  }
}

export function pairType({ TKey, TValue }: TypeArguments): RuntimeType {
  return KEY_VALUE_PAIR.of(TKey, TValue);
}

const create = (key: unknown, value: unknown, types: TypeArguments): Pair =>
  new Pair(pairType(types), key, value);

export const keyValuePairTypes: readonly TypeDeclaration[] = [
  declareType(
    GENERIC,
    'readonly struct KeyValuePair<TKey, TValue>',
    {
      'KeyValuePair(TKey key, TValue value)': create,
      'TKey Key { get; }': (self: Pair) => self.key,
      'TValue Value { get; }': (self: Pair) => self.value,
      'void Deconstruct(out TKey key, out TValue value)': (self: Pair, key: Ref, value: Ref) => {
        key.set(self.key);
        value.set(self.value);
      },
      *'override string ToString()'(self: Pair, { TKey, TValue }: TypeArguments) {
        return `[${yield* toText(self.key, TKey)}, ${yield* toText(self.value, TValue)}]`;
      },
      *'override bool Equals(object obj)'(self: Pair, other: unknown) {
        return (
          other instanceof Pair &&
          (yield* equals(self.key, other.key)) &&
          (yield* equals(self.value, other.value))
        );
      },
      *'override int GetHashCode()'(self: Pair) {
        return combineHashes(yield* hash(self.key), yield* hash(self.value));
      },
    },
    {
      defaultValue: (types: TypeArguments) =>
        create(defaultValue(types.TKey), defaultValue(types.TValue), types),
    },
  ),
  declareType(GENERIC, 'static class KeyValuePair', {
    'static KeyValuePair<TKey, TValue> Create<TKey, TValue>(TKey key, TValue value)': create,
  }),
];
