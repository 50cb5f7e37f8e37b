import type { TypeSymbol } from './symbols';

/** A class, struct, interface, enum or delegate, `int` and `Nullable<T>` included. */
export interface NamedType {
  readonly kind: 'named';
  readonly definition: TypeSymbol;
  /** One for each of `definition.typeParameters`, so those of enclosing types come first. */
  readonly args: readonly Type[];
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  readonly rank: number;
}

/** A ValueTuple of any length. */
export interface TupleType {
  readonly kind: 'tuple';
  readonly elements: readonly Type[];
  readonly names: readonly (string | null)[];
}

export interface Constraints {
  readonly referenceType: boolean;
  readonly valueType: boolean;
  readonly constructible: boolean;
  readonly types: readonly Type[];
}

/** Compared by identity. */
export interface TypeParameter {
  readonly kind: 'typeParameter';
  readonly name: string;
  readonly declaredBy: 'type' | 'method';
  /** Its index in the `typeParameters` of the type or method that declares it. */
  readonly ordinal: number;
  readonly variance: 'in' | 'out' | null;
  readonly constraints: Constraints;
}

export interface VoidType {
  readonly kind: 'void';
}

/** Stands where an error has been reported. It converts to and from everything, which stops cascades. */
export interface ErrorType {
  readonly kind: 'error';
  readonly name: string;
}

export type Type = NamedType | ArrayType | TupleType | TypeParameter | VoidType | ErrorType;

export const VOID: VoidType = { kind: 'void' };
export const ERROR: ErrorType = { kind: 'error', name: '?' };

export type IntegralKeyword =
  'sbyte' | 'byte' | 'short' | 'ushort' | 'int' | 'uint' | 'long' | 'ulong' | 'char';
export type NumericKeyword = IntegralKeyword | 'float' | 'double' | 'decimal';
export type TypeKeyword = NumericKeyword | 'bool' | 'string' | 'object';

export function named(definition: TypeSymbol, args: readonly Type[] = []): NamedType {
  return { kind: 'named', definition, args };
}

export function arrayOf(element: Type, rank = 1): ArrayType {
  return { kind: 'array', element, rank };
}

export function tupleOf(elements: readonly Type[], names?: readonly (string | null)[]): TupleType {
  return { kind: 'tuple', elements, names: names ?? elements.map(() => null) };
}

export function keywordOf(type: Type): TypeKeyword | null {
  return type.kind === 'named' ? type.definition.keyword : null;
}

export function numericKeywordOf(type: Type): NumericKeyword | null {
  const keyword = keywordOf(type);
  return keyword === 'bool' || keyword === 'string' || keyword === 'object' ? null : keyword;
}

export function isIntegral(keyword: TypeKeyword | null): keyword is IntegralKeyword {
  return keyword !== null && !['float', 'double', 'decimal', 'bool', 'string', 'object'].includes(keyword);
}

/** Whether `type` is the library type with this metadata name, such as ``System.Threading.Tasks.Task`1``. */
export function isLibraryType(type: Type, metadataName: string): boolean {
  return (
    type.kind === 'named' && type.definition.library !== null && type.definition.metadataName === metadataName
  );
}

/** The `T` of a library type with one type argument, or null if `type` is something else. */
export function argumentOf(type: Type, metadataName: string): Type | null {
  return type.kind === 'named' && isLibraryType(type, metadataName) ? type.args[0] : null;
}

export function nullableUnderlying(type: Type): Type | null {
  return argumentOf(type, 'System.Nullable`1');
}

export function withoutNullable(type: Type): Type {
  return nullableUnderlying(type) ?? type;
}

export function enumUnderlying(type: Type): NamedType | null {
  return type.kind === 'named' ? type.definition.enumUnderlying : null;
}

export function isInterface(type: Type): boolean {
  return type.kind === 'named' && type.definition.typeKind === 'interface';
}

export function isDelegate(type: Type): boolean {
  return type.kind === 'named' && type.definition.typeKind === 'delegate';
}

export function isRefStruct(type: Type): boolean {
  return type.kind === 'named' && type.definition.isRefStruct;
}

export function isValueType(type: Type): boolean {
  if (type.kind === 'typeParameter') return type.constraints.valueType;
  if (type.kind !== 'named') return type.kind === 'tuple';
  return type.definition.typeKind === 'struct' || type.definition.typeKind === 'enum';
}

/** An unconstrained type parameter is neither a value type nor a reference type. */
export function isReferenceType(type: Type): boolean {
  if (type.kind !== 'typeParameter')
    return type.kind === 'array' || (type.kind === 'named' && !isValueType(type));
  const { referenceType, valueType, types } = type.constraints;
  const isClass = (bound: Type): boolean =>
    !isInterface(bound) && !isLibraryType(bound, 'System.Enum') && isReferenceType(bound);
  return referenceType || (!valueType && types.some(isClass));
}

export function admitsNull(type: Type): boolean {
  return isReferenceType(type) || nullableUnderlying(type) !== null;
}

/** The types that `type` is built from. */
export function componentsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'named':
      return type.args;
    case 'array':
      return [type.element];
    case 'tuple':
      return type.elements;
    default:
      return [];
  }
}

export function containsType(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || componentsOf(type).some((part) => containsType(part, test));
}

export function containsError(type: Type): boolean {
  return containsType(type, (part) => part.kind === 'error');
}

/** Whether two types have the same outermost shape, so that their components correspond. */
export function sameShape(a: Type, b: Type): boolean {
  if (a.kind === 'named') return b.kind === 'named' && a.definition === b.definition;
  if (a.kind === 'array') return b.kind === 'array' && a.rank === b.rank;
  if (a.kind === 'tuple') return b.kind === 'tuple' && a.elements.length === b.elements.length;
  return a === b;
}

/** Identity, which ignores the names of tuple elements. */
export function sameType(a: Type, b: Type): boolean {
  return a === b || (sameShape(a, b) && sameTypes(componentsOf(a), componentsOf(b)));
}

export function sameTypes(a: readonly Type[], b: readonly Type[]): boolean {
  return a.length === b.length && a.every((type, index) => sameType(type, b[index]));
}

/** Replaces each of `parameters` by the argument at the same index. */
export function substitute(type: Type, parameters: readonly TypeParameter[], args: readonly Type[]): Type {
  if (parameters.length === 0) return type;
  switch (type.kind) {
    case 'typeParameter':
      return args[parameters.indexOf(type)] ?? type;
    case 'named':
      return substituteNamed(type, parameters, args);
    case 'array':
      return arrayOf(substitute(type.element, parameters, args), type.rank);
    case 'tuple':
      return { ...type, elements: type.elements.map((element) => substitute(element, parameters, args)) };
    default:
      return type;
  }
}

export function substituteNamed(
  type: NamedType,
  parameters: readonly TypeParameter[],
  args: readonly Type[],
): NamedType {
  if (type.args.length === 0) return type;
  return named(
    type.definition,
    type.args.map((arg) => substitute(arg, parameters, args)),
  );
}

/** A type from a member's declaration, as it appears on the constructed type `owner`. */
export function seenFrom(owner: NamedType, type: Type): Type {
  return substitute(type, owner.definition.typeParameters, owner.args);
}
