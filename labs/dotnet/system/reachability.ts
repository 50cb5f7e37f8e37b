import { Frame, machine, RunLocal, VirtualThread } from '../kernel';
import { RuntimeType } from '../objects/runtime-type';

type Variables = () => readonly unknown[];

const roots = new RunLocal(() => new Set<object>());
/** For each call, a reader of the variables of each block that it has entered. */
const calls = new RunLocal(() => new Map<Frame, Map<unknown, Variables>>());
const captures = new RunLocal(() => new WeakMap<object, readonly unknown[]>());

/** For what the runtime itself keeps alive, such as static fields and armed timers. */
export function setRooted(holder: object, isRooted = true): void {
  if (isRooted) roots.value.add(holder);
  else roots.value.delete(holder);
}

/** As in a Debug build, a variable keeps its value alive until its method returns. */
export function holdVariables(block: unknown, variables: Variables): void {
  const blocks = calls.value.get(machine.frame) ?? new Map<unknown, Variables>();
  calls.value.set(machine.frame, blocks.set(block, variables));
}

/** For references that are not among the holder's fields, such as the variables that a delegate captures. */
export function holdCaptures<T extends object>(holder: T, captured: readonly unknown[]): T {
  captures.value.set(holder, [captures.value.get(holder), ...captured]);
  return holder;
}

function isRunning({ call, parent }: Frame): boolean {
  return call ? !call.finished : parent !== null;
}

function referencesOf(value: object): Iterable<unknown> {
  const isKernel =
    value instanceof Frame ||
    value instanceof VirtualThread ||
    value instanceof RuntimeType ||
    value === machine;
  if (isKernel) return [];
  if (value instanceof Map || value instanceof Set || Array.isArray(value)) return value;
  return [...Object.values(value), captures.value.get(value)];
}

/** Every object that the program can still reach. */
export function reachableObjects(): ReadonlySet<unknown> {
  const reached = new Set<object>(roots.value);
  for (const [frame, blocks] of calls.value) {
    if (!isRunning(frame)) calls.value.delete(frame);
    else for (const variables of blocks.values()) reached.add(variables());
  }
  for (const value of reached) {
    for (const next of referencesOf(value)) if (typeof next === 'object' && next !== null) reached.add(next);
  }
  return reached;
}
