import { type TypeDeclaration, declareType } from '../../library/declare';
import type { Eventually } from '../calls';
import { objectType, typeOf } from '../casts';
import { virtualMember } from '../dispatch';
import { DotnetObject } from '../dotnet-object';
import { fieldsEqual, hashOfFields, shallowCopy } from '../fields';
import { identityHash } from '../identity';
import { primitiveHash } from '../values';
import { typeObjectOf } from './reflection';
import type { RuntimeType } from '../runtime-type';

const EQUALS = virtualMember<boolean>('Object', 'Equals');

function revealedType(value: unknown): RuntimeType {
  return (value instanceof DotnetObject && value.revealType?.()) || typeOf(value);
}

export const rootTypes: readonly TypeDeclaration[] = [
  declareType(
    'System',
    'class Object',
    {
      'Object()': () => {},
      'virtual string ToString()': (self: unknown) => revealedType(self).fullName,
      'virtual bool Equals(object? obj)': (self: unknown, other: unknown) => self === other,
      'virtual int GetHashCode()': (self: unknown) =>
        self instanceof DotnetObject ? identityHash(self) : primitiveHash(self),
      'Type GetType()': (self: unknown) => typeObjectOf(revealedType(self)),
      'protected object MemberwiseClone()': shallowCopy,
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
    'override bool Equals(object? obj)': fieldsEqual,
    'override int GetHashCode()': hashOfFields,
  }),
  declareType('System', 'struct Void'),
  declareType('System', 'interface IDisposable', { 'void Dispose()': null }),
  declareType('System', 'interface ICloneable', { 'object Clone()': null }),
  declareType('System', 'interface IEquatable<T>', { 'bool Equals(T? other)': null }),
  declareType('System', 'interface IComparable', { 'int CompareTo(object? obj)': null }),
  declareType('System', 'interface IComparable<in T>', { 'int CompareTo(T? other)': null }),
];
