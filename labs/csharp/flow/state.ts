/**
 * What is known on every path to a point, as a set of bits. The lowest says that the point cannot be reached, and each
 * of the others that one variable, or one field of a struct variable, is assigned. Paths are joined with `&`.
 */
export type FlowState = bigint;

export const NOTHING_ASSIGNED: FlowState = 0n;

/** Everything is true where control never comes, so joining with it changes nothing. */
export const UNREACHABLE: FlowState = -1n;

export const FIRST_VARIABLE_BIT = 1n;

export function isReachable(state: FlowState): boolean {
  return (state & 1n) === 0n;
}

/** A lambda's body can be reached even if the code around it cannot. */
export function asReachable(state: FlowState): FlowState {
  return state & ~1n;
}

/** The states after a condition. */
export interface Branches {
  readonly whenTrue: FlowState;
  readonly whenFalse: FlowState;
}
