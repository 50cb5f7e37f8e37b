import { type Accessor, type Slot, declaredSlot } from '../../dotnet/objects';
import { overriddenMethod } from '../symbols/hierarchy';
import type { MethodSymbol } from '../symbols/symbols';

const slots = new WeakMap<MethodSymbol, Slot>();

/** The slot of the declaration that a virtual method ultimately overrides. */
export function slotOf(method: MethodSymbol): Slot {
  let slot = slots.get(method);
  if (!slot) {
    const overridden = overriddenMethod(method);
    slots.set(method, (slot = overridden ? slotOf(overridden.symbol) : introducedBy(method)));
  }
  return slot;
}

function introducedBy({ library, associated, methodKind }: MethodSymbol): Slot {
  const origin = associated?.library ?? library;
  if (!origin) return { library: null };
  return declaredSlot(origin.declaration, origin.signature, associated ? (methodKind as Accessor) : 'get');
}
