import type { BoundExpression } from '../binding/bound-expressions';
import type { FieldSymbol, VariableSymbol } from '../symbols/symbols';
import { seenFrom, type Type } from '../symbols/types';
import { FIRST_VARIABLE_BIT } from './state';

/** A struct with more parts than this is not checked, so that nested structs cannot make states huge. */
const MOST_PARTS = 64;

/** The bits of a variable or of part of one. A struct is assigned once all its fields are, so an empty one always is. */
export interface Slot {
  readonly variable: VariableSymbol;
  readonly mask: bigint;
  /** By field, or by the index of a tuple element. */
  readonly parts: ReadonlyMap<FieldSymbol | number, Slot>;
}

const NO_PARTS: Slot['parts'] = new Map();

/** Null for a type that is assigned all at once. */
function partsOf(type: Type): [FieldSymbol | number, Type][] | null {
  if (type.kind === 'tuple') return type.elements.map((element, index) => [index, element]);
  if (type.kind !== 'named' || type.definition.typeKind !== 'struct' || type.definition.library) return null;
  return type.definition.members.flatMap((member) =>
    member.kind === 'field' && !member.isStatic && !member.isConst
      ? [[member, seenFrom(type, member.type)]]
      : [],
  );
}

/** Gives out the bits of a FlowState. */
export class Slots {
  private readonly byVariable = new Map<VariableSymbol, Slot | null>();
  private nextBit = FIRST_VARIABLE_BIT;
  private room = 0;

  /** Starts to follow a variable, and gives its bits. */
  declare(variable: VariableSymbol): bigint {
    if (!this.byVariable.has(variable)) {
      this.room = MOST_PARTS;
      const slot = this.layOut(variable, variable.type);
      this.byVariable.set(variable, this.room < 0 ? null : slot);
    }
    return this.byVariable.get(variable)?.mask ?? 0n;
  }

  /** Null unless the expression names a followed variable, or a field within one. */
  find(place: BoundExpression): Slot | null {
    switch (place.kind) {
      case 'variable':
        return this.byVariable.get(place.variable) ?? null;
      case 'field':
        return (place.receiver && this.find(place.receiver)?.parts.get(place.field.symbol)) ?? null;
      case 'tupleElement':
        return this.find(place.tuple)?.parts.get(place.index) ?? null;
      default:
        return null;
    }
  }

  overlapping(mask: bigint): Slot[] {
    return [...this.byVariable.values()].filter(
      (slot): slot is Slot => slot !== null && (slot.mask & mask) !== 0n,
    );
  }

  private layOut(variable: VariableSymbol, type: Type): Slot {
    if (--this.room < 0) return { variable, mask: 0n, parts: NO_PARTS };
    const fields = partsOf(type);
    if (!fields) return { variable, mask: 1n << this.nextBit++, parts: NO_PARTS };
    const parts = new Map(fields.map(([key, part]) => [key, this.layOut(variable, part)]));
    return { variable, mask: [...parts.values()].reduce((mask, part) => mask | part.mask, 0n), parts };
  }
}
