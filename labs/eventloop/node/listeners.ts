import type { Step, Subject } from '../../core/trace';
import type { Whereabouts } from '../kernel/call-stack';
import { machine } from '../kernel/current';
import { callbackLabel } from '../kernel/job';
import type { Narrator } from '../kernel/narrator';
import type { Callback } from '../kernel/values';
import type { PromiseRecord } from '../promises/record';

/** A listener on an EventEmitter or an EventTarget. */
export interface Listener extends Whereabouts {
  /** What the program gave, by which it is removed. */
  readonly identity: unknown;
  readonly callback: Callback;
  readonly once: boolean;
  /** An EventTarget keeps one function twice if it was added with and without this. */
  readonly capture: boolean;
  /** The hand-made promise for whose sake it was added. */
  readonly operation: PromiseRecord | null;
  /** Its bar on the timeline, if the learner's code added it. */
  readonly subject: Subject | null;
  removed: boolean;
  /** It was called after that promise had settled. */
  calledLate: boolean;
}

export type ListenerTable = Map<unknown, Listener[]>;

/** Kept by the run and not on the emitters, so that even `process` starts each run with none. */
export function listenerTables(): Map<object, ListenerTable> {
  return new Map();
}

export function tableOf(target: object): ListenerTable {
  const tables = machine.slot(listenerTables);
  let table = tables.get(target);
  if (!table) tables.set(target, (table = new Map()));
  return table;
}

/** Where each event was last raised with nobody listening. */
export function unheardEvents(): Map<object, Map<unknown, Whereabouts>> {
  return new Map();
}

const NONE: readonly Listener[] = [];

export function listenersOf(target: object, event: unknown): readonly Listener[] {
  return machine.slot(listenerTables).get(target)?.get(event) ?? NONE;
}

/** A prop's listeners are its own bookkeeping, and no part of the story. */
function narratorFor(listeners: readonly Listener[]): Narrator | null {
  const { narrator, image } = machine;
  return narrator && listeners.some(({ point }) => image.points[point].role !== 'prop') ? narrator : null;
}

export interface ListenerOptions {
  readonly once?: boolean;
  readonly first?: boolean;
  readonly capture?: boolean;
  readonly identity?: unknown;
}

export function attach(
  target: object,
  event: unknown,
  callback: Callback,
  options: ListenerOptions = {},
): Listener {
  const { once = false, first = false, capture = false, identity = callback } = options;
  const { point, frame } = machine;
  const operation = frame?.operation?.state === 'pending' ? frame.operation : null;
  const subject = machine.narrator?.showListener(event) ?? null;
  const listener = {
    identity,
    callback,
    once,
    capture,
    point,
    frame,
    operation,
    subject,
    removed: false,
    calledLate: false,
  };
  const table = tableOf(target);
  if (!table.get(event)?.[first ? 'unshift' : 'push'](listener)) table.set(event, [listener]);
  narratorFor([listener])?.say('signal', `A listener is added for '${String(event)}'.`);
  return listener;
}

export function detach(target: object, event: unknown, listener: Listener): void {
  if (listener.removed) return;
  listener.removed = true;
  const table = tableOf(target);
  const listeners = table.get(event) ?? [];
  listeners.splice(listeners.lastIndexOf(listener), 1);
  if (listeners.length === 0) table.delete(event);
  machine.narrator?.listenerEnded(listener.subject, 'removed');
  narratorFor([listener])?.say('signal', `A listener for '${String(event)}' is removed.`);
}

/** Calls each listener that was attached when the event was raised, inside a frame named `caller`. */
export function raise(
  target: object,
  event: unknown,
  caller: string,
  deliver: (listener: Listener, call: (args: unknown[]) => unknown) => void,
): void {
  const listeners = [...listenersOf(target, event)];
  if (listeners.length === 0) {
    const unheard = machine.slot(unheardEvents);
    unheard.set(target, (unheard.get(target) ?? new Map()).set(event, machine.here()));
    return machine.within(`${caller}: no listener`, () => {
      machine.narrator?.say('unheard', `\`${caller}\` finds no listener, so the event is lost.`);
    });
  }
  const narrator = narratorFor(listeners);
  machine.within(caller, () => {
    const count = listeners.length === 1 ? 'its listener' : `its ${listeners.length} listeners`;
    const cause: Step = narrator?.say('signal', `\`${caller}\` calls ${count} before it returns.`) ?? 0;
    if (machine.frame) machine.frame.operation = null;
    for (const listener of listeners) {
      if (listener.operation && listener.operation.state !== 'pending') listener.calledLate = true;
      deliver(listener, (args) => {
        const call = (): unknown => Reflect.apply(listener.callback, target, args);
        if (!narrator) return call();
        return narrator.inline(
          listener.callback,
          callbackLabel(listener.callback, `'${String(event)}' listener`),
          caller,
          cause,
          call,
        );
      });
    }
  });
}
