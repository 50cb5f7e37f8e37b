import { machine } from '../kernel/machine';

/** Numbered afresh for each machine, so that a run's hash codes do not depend on the runs before it. */
const identitiesByRun = new WeakMap<object, Map<object, number>>();

/** `RuntimeHelpers.GetHashCode`: arbitrary but steady, and in the 26 bits that .NET uses. */
export function identityHash(value: object): number {
  let identities = identitiesByRun.get(machine);
  if (!identities) identitiesByRun.set(machine, (identities = new Map()));
  if (!identities.has(value)) identities.set(value, Math.imul(identities.size + 1, 0x9e3779b1) >>> 6);
  return identities.get(value) ?? 0;
}
