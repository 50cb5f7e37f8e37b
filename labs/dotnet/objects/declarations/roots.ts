import type { Routine } from '../../kernel/routine';
import { type TypeDeclaration, declareType } from '../../library/declare';
import { unbox } from '../box';
import type { Eventually } from '../calls';
import { objectType, typeOf } from '../casts';
import { virtualMember } from '../dispatch';
import { DotnetObject } from '../dotnet-object';
import { identityHash } from '../identity';
import { combineHashes, equals, hash, primitiveHash } from '../values';
import { typeObjectOf } from './reflection';

const EQUALS = virtualMember<boolean>('Object', 'Equals');

/** The values of a struct's fields; a library struct keeps its state in its own properties. */
function stateOf(value: DotnetObject): unknown[] {
  return Object.entries(value).flatMap(([name, state]) => (name === 'type' ? [] : state));
}

function* structsEqual(self: unknown, boxed: unknown): Routine<boolean> {
  const other = unbox(boxed);
  if (!(self instanceof DotnetObject)) return self === other;
  if (!(other instanceof DotnetObject) || self.type !== other.type) return false;
  const theirs = stateOf(other);
  for (const [index, state] of stateOf(self).entries())
    if (!(yield* equals(state, theirs[index]))) return false;
  return true;
}

function* structHash(self: unknown): Routine<number> {
  if (!(self instanceof DotnetObject)) return primitiveHash(self);
  let code = 0;
  for (const state of stateOf(self)) code = combineHashes(code, yield* hash(state));
  return code;
}

export const rootTypes: readonly TypeDeclaration[] = [
  declareType(
    'System',
    'class Object',
    {
      'Object()': () => {},
      'virtual string ToString()': (self: unknown) => typeOf(self).fullName,
      'virtual bool Equals(object? obj)': (self: unknown, other: unknown) => self === other,
      'virtual int GetHashCode()': (self: unknown) =>
        self instanceof DotnetObject ? identityHash(self) : primitiveHash(self),
      'Type GetType()': (self: unknown) => typeObjectOf(typeOf(self)),
      'protected object MemberwiseClone()': (self: DotnetObject) =>
        Object.assign(Object.create(Object.getPrototypeOf(self)), self),
      'static bool Equals(object? objA, object? objB)': (
        left: unknown,
        right: unknown,
      ): Eventually<boolean> =>
        left === right || (left !== null && right !== null && EQUALS.start(left, right)),
      'static bool ReferenceEquals(object? objA, object? objB)': (left: unknown, right: unknown) =>
        left === right,
    },
    { create: () => new DotnetObject(objectType) },
  ),
  declareType('System', 'abstract class ValueType', {
    'override bool Equals(object? obj)': (self: unknown, other: unknown) => structsEqual(unbox(self), other),
    'override int GetHashCode()': (self: unknown) => structHash(unbox(self)),
  }),
  declareType('System', 'struct Void'),
  declareType('System', 'interface IDisposable', { 'void Dispose()': null }),
  declareType('System', 'interface ICloneable', { 'object Clone()': null }),
  declareType('System', 'interface IEquatable<T>', { 'bool Equals(T? other)': null }),
  declareType('System', 'interface IComparable', { 'int CompareTo(object? obj)': null }),
  declareType('System', 'interface IComparable<in T>', { 'int CompareTo(T? other)': null }),
];
