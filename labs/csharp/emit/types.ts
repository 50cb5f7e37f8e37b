import { arrayType, box, defaultValue, genericType } from '../../dotnet/objects';
import { Decimal } from '../../dotnet/system/decimal';
import type { ConstantValue } from '../symbols/symbols';
import {
  type NumericKeyword,
  type Type,
  admitsNull,
  containsType,
  enumUnderlying,
  isReferenceType,
  keywordOf,
  numericKeywordOf,
  withoutNullable,
} from '../symbols/types';
import { type Code, literal } from './linker';
import type { Scope } from './scope';

/** An expression for the RuntimeType. */
export function emitType(scope: Scope, type: Type): Code {
  const { types } = scope.module;
  if (!isOpen(type)) return scope.link(types.reify(type));
  const all = (parts: readonly Type[]): Code => parts.map((part) => emitType(scope, part)).join(', ');
  switch (type.kind) {
    case 'typeParameter':
      return type.declaredBy === 'type' ? `owner.args[${type.ordinal}]` : scope.use('T', type);
    case 'named':
      return `${scope.link(types.open(type.definition))}.of(${all(type.args)})`;
    case 'array':
      return scope.call(arrayType, emitType(scope, type.element), literal(type.rank));
    case 'tuple':
      return `${scope.link(genericType('ValueTuple', type.elements.length))}.of(${all(type.elements)})`;
    default:
      return scope.link(types.reify(type));
  }
}

export function isOpen(type: Type): boolean {
  return containsType(type, ({ kind }) => kind === 'typeParameter');
}

/** How a number of this type is held. An enum is a JavaScript number even when it is based on long. */
export function representationOf(type: Type): NumericKeyword | null {
  return numericKeywordOf(enumUnderlying(type) ?? type);
}

function isBigInt(type: Type): boolean {
  return keywordOf(type) === 'long' || keywordOf(type) === 'ulong';
}

export function emitConstant(scope: Scope, value: ConstantValue, declared: Type): Code {
  const type = withoutNullable(declared);
  if (value === null) return 'null';
  if (keywordOf(type) === 'decimal') return scope.link(Decimal.parse(String(value)));
  return literal(enumUnderlying(type) ? Number(value) : value);
}

export function emitDefault(scope: Scope, type: Type): Code {
  if (type.kind === 'void' || admitsNull(type)) return 'null';
  if (keywordOf(type) === 'bool') return 'false';
  if (representationOf(type)) return emitConstant(scope, isBigInt(type) ? 0n : 0, type);
  return scope.call(defaultValue, emitType(scope, type));
}

/** Converts a value of the given static type to `object`. */
export function emitBox(scope: Scope, value: Code, type: Type): Code {
  return isReferenceType(type) || keywordOf(type) === 'bool'
    ? value
    : scope.call(box, value, emitType(scope, type));
}
