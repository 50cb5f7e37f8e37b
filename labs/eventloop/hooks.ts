import type { OpenLoop } from './diagnoses/spin-watch';
import type { Body } from './image';
import { machine } from './kernel/current';
import { AsyncGeneratorObject, yieldEach, yieldValue } from './language/async-generator';
import { AsyncLoop } from './language/async-iteration';
import { AsyncCall, awaitValue, Coroutine, launch, sharingPrototype } from './language/coroutine';
import { namespaceOf } from './language/modules';
import { Resources } from './language/resources';
import {
  BYTES_PER,
  checkJoined,
  checkSpread,
  meterPairs,
  meterProperties,
  meterSlice,
  meterStored,
  meterValue,
  power,
} from './realm/allocation';
import { constructorOf } from './realm/function-constructors';
import { globalObject, globalScope, GLOBALS } from './realm/globals';
import { writable } from './realm/shared-objects';

const NO_ARGUMENTS: readonly never[] = [];

/** Everything that compiled code calls. The program cannot name this object. */
export const hooks = {
  /** Before a statement. */
  line(point: number): void {
    machine.step(point);
  },
  /** Before a statement that may change the program's state. */
  change(point: number): void {
    machine.spins.noteChange();
    machine.step(point);
  },
  /** Around what `pop` or `shift` returned: taking nothing from an empty list changes nothing. */
  took<T>(value: T): T {
    if (value !== undefined) machine.spins.noteChange();
    return value;
  },
  /** Spread as the arguments of a `pop` or `shift` that must return something. */
  taking(): readonly never[] {
    machine.spins.noteChange();
    return NO_ARGUMENTS;
  },
  /** Before a loop that has no counter. */
  loop(point: number): OpenLoop {
    return { point, idleTurns: 0, changes: -1, task: -1, job: -1 };
  },
  /** Before each of its tests. */
  turn(loop: OpenLoop): void {
    machine.step(loop.point);
    machine.spins.noteTurn(loop);
  },
  loopEnded(): void {
    machine.clock.loopEnded();
  },
  /** In place of the first value of an empty counted loop. */
  countFrom(from: number, to: unknown): number {
    return machine.clock.skipCounting(from, to);
  },
  /** Around a call's last argument, to say where the call is. */
  at<T>(point: number, value: T): T {
    machine.point = point;
    return value;
  },

  enter(site: number): void {
    machine.enter(machine.image.sites[site], null, true);
  },
  leave(): void {
    machine.leave();
  },
  caught(error: unknown): unknown {
    return machine.caught(error);
  },
  /** Around the result of `new`, in case it is an error. */
  made<T>(value: T): T {
    if (!(value instanceof Error)) return value;
    machine.allocate(BYTES_PER.error);
    machine.errors.note(value);
    return value;
  },

  /** Spread after the arguments of a call that may recurse, whose result is then yielded. */
  trampoline(name: string): readonly never[] {
    machine.trampolined = name;
    return NO_ARGUMENTS;
  },
  /** Around a lowered body. */
  body: sharingPrototype,
  plain(site: number, receiver: unknown, args: ArrayLike<unknown>, body: Body): unknown {
    return launch(new Coroutine(machine.image.sites[site], body, receiver, args));
  },
  async(site: number, receiver: unknown, args: ArrayLike<unknown>, body: Body): unknown {
    return launch(new AsyncCall(machine.image.sites[site], body, receiver, args));
  },
  asyncGenerator(site: number, receiver: unknown, args: ArrayLike<unknown>, body: Body): unknown {
    return new AsyncGeneratorObject(machine.image.sites[site], body, receiver, args);
  },
  /** The prototype of a lowered body's home object, so that `super` in it reaches the real one. */
  home(read: (key: PropertyKey) => unknown): object {
    return new Proxy({}, { get: (_, key) => read(key) });
  },
  await: awaitValue,
  yield: yieldValue,
  yieldEach,
  AsyncLoop,
  Resources,

  namespace: namespaceOf,
  builtins: GLOBALS,
  scope: globalScope,
  globalObject,
  writable,
  constructorOf,

  sized: meterValue,
  sliced: meterSlice,
  paired: meterPairs,
  copied: meterProperties,
  stored: meterStored,
  joined: checkJoined,
  spreads: checkSpread,
  power,
};

export type Hook = keyof typeof hooks;
