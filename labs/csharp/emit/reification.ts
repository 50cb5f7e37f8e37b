import type { Implementation } from '../../dotnet/library/declare';
import {
  BLANK_DEFINITION,
  type Enumeration,
  RuntimeType,
  type Slot,
  type TypeDefinition,
  arrayType,
  declaredType,
  libraryType,
  objectType,
  unknownType,
  type TypeShape,
} from '../../dotnet/objects';
import type { TypeSymbol } from '../symbols/symbols';
import type { NamedType, Type } from '../symbols/types';
import { mutatesItself } from './storage';

export interface SlotEntry {
  readonly slot: Slot;
  /** The interface that the code is for, if it is for one. */
  readonly through: NamedType | null;
  readonly code: Implementation;
}

/** What the emitted module supplies for each type of the program. */
export interface TypeCode {
  readonly entries: readonly SlotEntry[];
  /** Makes an instance with default fields. */
  readonly blank: ((type: RuntimeType) => unknown) | null;
  readonly instantiate: ((type: RuntimeType) => unknown) | null;
  readonly shape: ((type: RuntimeType) => TypeShape) | null;
}

/** Turns the compiler's types into the runtime's. */
export class Reification {
  /** Filled when the module is instantiated, which is before anything runs. */
  readonly code = new Map<TypeSymbol, TypeCode>();
  private readonly programTypes = new Map<TypeSymbol, RuntimeType>();

  /** A type parameter of a type is looked up in `within`. */
  reify(type: Type, within: RuntimeType = unknownType): RuntimeType {
    const all = (types: readonly Type[]): RuntimeType[] => types.map((each) => this.reify(each, within));
    switch (type.kind) {
      case 'named':
        return this.open(type.definition).of(...all(type.args));
      case 'array':
        return arrayType(this.reify(type.element, within), type.rank);
      case 'tuple':
        return libraryType('ValueTuple', ...all(type.elements));
      case 'typeParameter':
        return within.argument(type.ordinal);
      case 'void':
        return libraryType('void');
      case 'error':
        return unknownType;
    }
  }

  /** The type without its arguments. */
  open(symbol: TypeSymbol): RuntimeType {
    if (symbol.library) return declaredType(symbol.library);
    let type = this.programTypes.get(symbol);
    if (!type) this.programTypes.set(symbol, (type = new RuntimeType(this.define(symbol))));
    return type;
  }

  private define(symbol: TypeSymbol): TypeDefinition {
    const { name, namespace, typeKind, typeParameters, enclosing, baseType, interfaces } = symbol;
    return {
      ...BLANK_DEFINITION,
      name,
      namespace,
      kind: typeKind,
      enclosing: enclosing && this.open(enclosing).definition,
      parameters: typeParameters,
      enumeration: this.enumerationOf(symbol),
      mutatesItself: mutatesItself(symbol),
      supertypes: (type) => [
        baseType ? this.reify(baseType, type) : objectType,
        ...interfaces.map((each) => this.reify(each, type)),
      ],
      defaultValue: (type) => {
        if (typeKind === 'struct') return this.code.get(symbol)?.blank?.(type);
        return typeKind === 'enum' ? 0 : null;
      },
      instantiate: (type) => this.code.get(symbol)?.instantiate?.(type) ?? type.definition.defaultValue(type),
      shape: (type) => this.code.get(symbol)?.shape?.(type),
      implementation: (slot, type, wanted) => {
        const fits = ({ through }: SlotEntry): boolean =>
          !wanted || !through || this.reify(through, type).isSubtypeOf(wanted);
        return (
          this.code.get(symbol)?.entries.find((entry) => entry.slot === slot && fits(entry))?.code ?? null
        );
      },
    };
  }

  private enumerationOf({ enumUnderlying, members, attributes }: TypeSymbol): Enumeration | null {
    if (!enumUnderlying) return null;
    return {
      members: members.flatMap((member) =>
        member.kind === 'field' ? [{ name: member.name, value: Number(member.constant) }] : [],
      ),
      isFlags: attributes.has('Flags'),
      underlying: this.reify(enumUnderlying),
    };
  }
}
