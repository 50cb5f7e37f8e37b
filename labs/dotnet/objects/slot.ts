import type { RuntimeType } from './runtime-type';
import type { MemberShape } from './signature';

export type Accessor = 'get' | 'set' | 'add' | 'remove';

/**
 * A virtual or interface member, named by the declaration that introduced it. Code in a slot is called with
 * the instance, the arguments and then the method's own type arguments, and may return a Routine.
 * Slots are interned, so `===` compares them.
 */
export interface Slot {
  /** Null for a member that the program itself introduced, which no library type can implement. */
  readonly library: LibraryMember | null;
}

export interface LibraryMember {
  readonly owner: RuntimeType;
  readonly shape: MemberShape;
  readonly accessor: Accessor;
}
