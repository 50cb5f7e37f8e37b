import type { Routine } from '../kernel/routine';
import type { Implementation, TypeDeclaration } from '../library/declare';
import { box, unbox } from './box';
import { type Callable, type Eventually, settle } from './calls';
import { typeOf } from './casts';
import { LibraryDefinition, declaredType, genericType } from './library-types';
import type { RuntimeType } from './runtime-type';
import type { Accessor, LibraryMember, Slot } from './slot';
import { splitOutsideBrackets } from './signature';
import { notModelled } from '../library/not-modelled';

/** Code for interface members that a library type may leave undeclared, by member name. */
export const fallbacks = new Map<string | undefined, Implementation>();

const declaredSlots = new Map<TypeDeclaration, Map<string, Slot>>();

/** The slot that a library member introduces. */
export function declaredSlot(
  declaration: TypeDeclaration,
  signature: string,
  accessor: Accessor = 'get',
): Slot {
  let slots = declaredSlots.get(declaration);
  if (!slots) declaredSlots.set(declaration, (slots = new Map()));
  const key = `${accessor} ${signature}`;
  let found = slots.get(key);
  if (!found) {
    const owner = declaredType(declaration);
    const shape = (owner.definition as LibraryDefinition).members.get(signature);
    if (!shape) throw new Error(`${owner.name} declares no member "${signature}".`);
    slots.set(key, (found = { library: { owner, shape, accessor } satisfies LibraryMember }));
  }
  return found;
}

/** A virtual or interface member as library code calls it. */
export class VirtualMember<TResult = unknown> {
  private found: Slot | null = null;

  constructor(
    private readonly owner: string,
    private readonly member: string,
    private readonly accessor: Accessor,
  ) {}

  get slot(): Slot {
    return (this.found ??= this.find());
  }

  /** `yield* member.call(receiver, ...args)`. A number must be boxed, to say which type it is. */
  call(receiver: unknown, ...args: unknown[]): Routine<TResult> {
    return settle(this.start(receiver, ...args));
  }

  /** The same, for a plain function that returns the call as its own result. */
  start(receiver: unknown, ...args: unknown[]): Eventually<TResult> {
    return dispatch(this.slot, null, receiver, ...args) as Eventually<TResult>;
  }

  /** Whether the value's type has any code for this member. */
  isImplementedBy(receiver: unknown): boolean {
    return resolveSlot(typeOf(receiver), this.slot) !== null;
  }

  /** Whether the code that would run is the program's own. */
  isOverriddenBy(receiver: unknown): boolean {
    const owner = typeOf(receiver).lineage.find((type) =>
      type.definition.implementation(this.slot, type, null),
    );
    return owner !== undefined && owner.kind !== 'array' && !(owner.definition instanceof LibraryDefinition);
  }

  private find(): Slot {
    const [typeName, typeParameters = ''] = this.owner.split(/[<>]/);
    const [name, list] = this.member.split(/[()]/);
    const wanted = list === undefined ? null : splitOutsideBrackets(list, ',').join();
    const owner = genericType(typeName, splitOutsideBrackets(typeParameters, ',').length);
    const { declaration, members } = owner.definition as LibraryDefinition;
    const matches = [...members].filter(
      ([, shape]) =>
        shape.name === name && !shape.isStatic && (wanted === null || shape.parameters.join() === wanted),
    );
    if (matches.length !== 1)
      throw new Error(`${this.owner}.${this.member} names ${matches.length} members.`);
    return declaredSlot(declaration, matches[0][0], this.accessor);
  }
}

/**
 * Names a member by the type that first declares it: `virtualMember('SynchronizationContext', 'Post')`.
 * Give parameter types if it is overloaded, as in `('Stream', 'Write(byte[], int, int)')`, and the type's
 * parameters if it is generic, as in `('IProgress<T>', 'Report')`.
 */
export function virtualMember<TResult = unknown>(
  owner: string,
  member: string,
  accessor: Accessor = 'get',
): VirtualMember<TResult> {
  return new VirtualMember(owner, member, accessor);
}

/** The most derived code for a slot. Interfaces come last in a lineage, so their default bodies do too. */
export function resolveSlot(
  type: RuntimeType,
  slot: Slot,
  through: RuntimeType | null = null,
): Implementation | null {
  let code = through ? undefined : type.resolvedSlots.get(slot);
  if (code !== undefined) return code;
  code = null;
  for (const ancestor of type.lineage)
    code ??= overridableCode(ancestor, slot) ?? codeForBoxes(ancestor, slot, through);
  if (!through) type.resolvedSlots.set(slot, code);
  return code;
}

/** Where a library class implements an interface with a virtual member, the call goes on to any override. */
function overridableCode({ definition }: RuntimeType, { library: wanted }: Slot): Implementation | null {
  if (
    wanted?.owner.kind !== 'interface' ||
    definition.kind !== 'class' ||
    !(definition instanceof LibraryDefinition)
  )
    return null;
  const [signature = ''] = definition.counterpart(wanted) ?? [];
  if (!/^(abstract|virtual) /.test(signature)) return null;
  const slot = declaredSlot(definition.declaration, signature, wanted.accessor);
  return (self: unknown, ...args: unknown[]) => dispatch(slot, null, self, ...args);
}

/** A struct's own code takes the bare value, while that of Object, ValueType and Enum takes the box. */
function codeForBoxes(owner: RuntimeType, slot: Slot, through: RuntimeType | null): Implementation | null {
  const code = owner.definition.implementation(slot, owner, through) as Callable | null;
  if (!code || !owner.isValueType) return code;
  const hold = owner.definition.mutatesItself ? (self: unknown): unknown => box(self, owner) : unbox;
  return (self: unknown, ...args: unknown[]) => code(hold(self), ...args);
}

/** Calls a slot on a value held as `object`. */
export function dispatch(
  slot: Slot,
  through: RuntimeType | null,
  receiver: unknown,
  ...args: unknown[]
): unknown {
  const type = typeOf(receiver);
  const code = (resolveSlot(type, slot, through) ?? fallbacks.get(slot.library?.shape.name)) as
    Callable | undefined;
  if (!code) {
    const name = slot.library?.shape.name ?? 'this member';
    return notModelled(`Calling \`${name}\` on \`${type.fullName}\``);
  }
  return code(receiver, ...args);
}
