import { machine } from '../kernel/current';
import type { Routine } from '../kernel/routine';
import type { Implementation } from '../library/declare';
import { type Callable, isRoutine, settle } from './calls';
import { DotnetObject } from './dotnet-object';
import { nullReference } from './exception';
import type { RuntimeType } from './runtime-type';

const BYTES_PER_ENTRY = 8;

export class DelegateObject extends DotnetObject {
  /** The single delegates that a multicast one calls, in order; null on a single one. */
  parts: readonly DelegateObject[] | null = null;

  constructor(
    type: RuntimeType,
    /** Takes the delegate's arguments, and returns its result or a routine. */
    readonly code: Callable,
    /** The method or lambda, as the timeline names it. */
    override label: string = 'callback',
    /** Two delegates are equal when `method` and `target` are. */
    readonly method: unknown = code,
    readonly target: unknown = null,
  ) {
    super(type);
  }

  get invocationList(): readonly DelegateObject[] {
    return this.parts ?? [this];
  }
}

/** Wraps a plain or generator function, for handing to the program. */
export function delegateOf(type: RuntimeType, code: Implementation, label?: string): DelegateObject {
  return new DelegateObject(type, code as Callable, label);
}

/** `yield* invoke(callback, ...args)`. It is also a routine that can be given to a thread as it is. */
export function* invoke<TResult = unknown>(
  delegate: DelegateObject | null,
  ...args: unknown[]
): Routine<TResult> {
  if (delegate === null) throw nullReference();
  const result = delegate.code(...args);
  return (isRoutine(result) ? yield result : result) as TResult;
}

function* callEach(parts: readonly DelegateObject[], args: unknown[]): Routine<unknown> {
  let result: unknown;
  for (const part of parts) result = yield* settle(part.code(...args));
  return result;
}

function multicast(parts: readonly DelegateObject[]): DelegateObject | null {
  if (parts.length <= 1) return parts[0] ?? null;
  const code = (...args: unknown[]): Routine<unknown> => callEach(parts, args);
  const { label, method, target } = parts[parts.length - 1];
  return Object.assign(new DelegateObject(parts[0].type, code, label, method, target), { parts });
}

export function combineDelegates(
  left: DelegateObject | null,
  right: DelegateObject | null,
): DelegateObject | null {
  if (!left || !right) return left ?? right;
  // .NET grows the list in place where it can, so only the addition counts.
  machine.allocate(right.invocationList.length * BYTES_PER_ENTRY);
  return multicast(left.invocationList.concat(right.invocationList));
}

/** Takes out the last run of entries that equals `right`. */
export function removeDelegate(
  left: DelegateObject | null,
  right: DelegateObject | null,
): DelegateObject | null {
  if (!left || !right) return left;
  const [all, unwanted] = [left.invocationList, right.invocationList];
  const start = all.findLastIndex((_, index) => occursAt(all, unwanted, index));
  return start < 0 ? left : multicast([...all.slice(0, start), ...all.slice(start + unwanted.length)]);
}

export function delegatesEqual(left: DelegateObject | null, right: DelegateObject | null): boolean {
  if (!left || !right) return left === right;
  const [first, second] = [left.invocationList, right.invocationList];
  return left.type === right.type && first.length === second.length && occursAt(first, second, 0);
}

function occursAt(all: readonly DelegateObject[], run: readonly DelegateObject[], start: number): boolean {
  return run.every(
    (part, offset) =>
      part.method === all[start + offset]?.method && part.target === all[start + offset].target,
  );
}
