import { type TypeDeclaration, declareType } from '../../library/declare';
import { arrayOf } from '../arrays';
import { isInstance } from '../casts';
import { DotnetObject } from '../dotnet-object';
import { hiddenType, libraryType } from '../library-types';
import { type RuntimeType, type TypeArguments } from '../runtime-type';
import { box, nullableUnderlying } from '../box';
import { construct } from '../instantiation';
import { type Routine } from '../../kernel/routine';
import { exception } from '../exception';

const RUNTIME_TYPE = hiddenType('System', 'class RuntimeType : Type');

/** A `System.Type`. */
export class TypeObject extends DotnetObject {
  constructor(readonly described: RuntimeType) {
    super(RUNTIME_TYPE);
  }
}

const typeObjects = new WeakMap<RuntimeType, TypeObject>();

export function typeObjectOf(type: RuntimeType): TypeObject {
  let object = typeObjects.get(type);
  if (!object) typeObjects.set(type, (object = new TypeObject(type)));
  return object;
}

function isAssignable(from: TypeObject | null, to: TypeObject | null): boolean {
  return from !== null && to !== null && from.described.isSubtypeOf(to.described);
}

function typeArguments({ described }: TypeObject): DotnetObject {
  return arrayOf(libraryType('Type'), described.kind === 'array' ? [] : described.args.map(typeObjectOf));
}

export const reflectionTypes: readonly TypeDeclaration[] = [
  declareType('System', 'static class Activator', {
    'static T CreateInstance<T>()': ({ T }: TypeArguments) => construct(T),
    *'static object CreateInstance(Type type)'({ described }: TypeObject): Routine<unknown> {
      return box(yield* construct(described), described);
    },
  }),
  declareType('System', 'static class Nullable', {
    'static Type GetUnderlyingType(Type nullableType)': ({ described }: TypeObject) => {
      const underlying = nullableUnderlying(described);
      return underlying && typeObjectOf(underlying);
    },
  }),
  declareType('System', 'abstract class Type', {
    'string Name { get; }': ({ described }: TypeObject) => described.name,
    'string FullName { get; }': ({ described }: TypeObject) => described.fullName,
    'string? Namespace { get; }': ({ described }: TypeObject) => described.definition.namespace || null,
    'Type? BaseType { get; }': ({ described: { base, kind } }: TypeObject) =>
      base && kind !== 'interface' ? typeObjectOf(base) : null,
    'bool IsValueType { get; }': ({ described }: TypeObject) => described.isValueType,
    'bool IsClass { get; }': ({ described }: TypeObject) =>
      !described.isValueType && described.kind !== 'interface',
    'bool IsInterface { get; }': ({ described }: TypeObject) => described.kind === 'interface',
    'bool IsEnum { get; }': ({ described }: TypeObject) => described.kind === 'enum',
    'bool IsArray { get; }': ({ described }: TypeObject) => described.kind === 'array',
    'bool IsGenericType { get; }': ({ described }: TypeObject) =>
      described.kind !== 'array' && described.definition.parameters.length > 0,
    'Type[] GenericTypeArguments { get; }': typeArguments,
    'Type[] GetGenericArguments()': typeArguments,
    'Type GetGenericTypeDefinition()': ({ described }: TypeObject) => {
      if (described.kind !== 'array' && described.definition.parameters.length > 0)
        return typeObjectOf(described.open);
      throw exception('InvalidOperationException', 'This operation is only valid on generic types.');
    },
    'Type? GetElementType()': ({ described }: TypeObject) =>
      described.kind === 'array' ? typeObjectOf(described.argument(0)) : null,
    'bool IsAssignableFrom(Type? c)': (self: TypeObject, other: TypeObject | null) =>
      isAssignable(other, self),
    'bool IsAssignableTo(Type? targetType)': isAssignable,
    'bool IsSubclassOf(Type c)': (self: TypeObject, other: TypeObject) =>
      self !== other && other.described.kind !== 'interface' && isAssignable(self, other),
    'bool IsInstanceOfType(object? o)': ({ described }: TypeObject, value: unknown) =>
      isInstance(value, described),
    'override string ToString()': ({ described }: TypeObject) => described.fullName,
    'static bool operator ==(Type? left, Type? right)': (left: unknown, right: unknown) => left === right,
    'static bool operator !=(Type? left, Type? right)': (left: unknown, right: unknown) => left !== right,
  }),
];
