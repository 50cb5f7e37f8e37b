import { RunLocal } from '../kernel/current';

/** Numbered afresh in each run, so that its hash codes do not depend on the runs before it. */
const identities = new RunLocal(() => new Map<object, number>());

/** `RuntimeHelpers.GetHashCode`: arbitrary but steady, and in the 26 bits that .NET uses. */
export function identityHash(value: object): number {
  const known = identities.value;
  const identity = known.get(value) ?? Math.imul(known.size + 1, 0x9e3779b1) >>> 6;
  known.set(value, identity);
  return identity;
}
