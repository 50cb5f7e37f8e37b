import type { SourcePosition } from '../../core/source';
import { noteProcessEvent } from '../diagnoses/fair-play';
import type { Whereabouts } from '../kernel/call-stack';
import { machine } from '../kernel/current';
import { CallbackJob } from '../kernel/job';
import { isObject } from '../kernel/values';
import type { PromiseRecord } from '../promises/record';
import { nodeError } from './errors';
import { EventEmitter } from './event-emitter';
import { inspect } from './inspect';
import { listenersOf } from './listeners';

let emitter: EventEmitter | undefined;

/** The object that becomes `process`. */
export function processEvents(): EventEmitter {
  return (emitter ??= Object.create(EventEmitter.prototype) as EventEmitter);
}

export function exitState(): { code: number | undefined; at: SourcePosition | null; exiting: boolean } {
  return { code: undefined, at: null, exiting: false };
}

/** Returns whether anyone was listening. An error from a listener is uncaught. */
function notify(event: string, ...args: unknown[]): boolean {
  const listeners = listenersOf(processEvents(), event);
  if (listeners.length === 0) return false;
  noteProcessEvent(event, listeners);
  try {
    processEvents().emit(event, ...args);
  } catch (error) {
    if (event.startsWith('uncaught')) machine.halt(machine.errors.explain(machine.caught(error), null, null));
    raiseUncaught(machine.caught(error), 'uncaughtException');
  }
  return true;
}

/** Node tells listeners for 'warning' on the next tick. */
export function announceWarning(warning: Error): void {
  if (listenersOf(processEvents(), 'warning').length === 0) return;
  machine.loop.queueTick(new CallbackJob('emitWarning', () => processEvents().emit('warning', warning)));
}

/** Ends the run, unless the program listens for 'uncaughtException'. */
export function raiseUncaught(
  error: unknown,
  origin: 'uncaughtException' | 'topLevel' | PromiseRecord,
  where: Whereabouts | null = null,
): void {
  const rejected = typeof origin === 'string' ? null : origin;
  const raised = rejected && !(isObject(error) && 'stack' in error) ? wrapReason(error) : error;
  const args = [raised, origin === 'uncaughtException' ? origin : 'unhandledRejection'];
  notify('uncaughtExceptionMonitor', ...args);
  if (notify('uncaughtException', ...args)) return;
  const failure = machine.errors.explain(error, rejected, rejected?.rejectedAt ?? where);
  emitExit(1);
  machine.halt(failure);
}

function wrapReason(reason: unknown): Error {
  const shown = typeof reason === 'string' ? reason : inspect(reason);
  const message =
    'This error originated either by throwing inside of an async function without a catch block, or by ' +
    `rejecting a promise which was not handled with .catch(). The promise rejected with the reason "${shown}".`;
  return Object.assign(nodeError(Error, 'ERR_UNHANDLED_REJECTION', message), {
    name: 'UnhandledPromiseRejection',
  });
}

/** Runs once the queues are empty. Returns whether listeners ran, and so may have queued more. */
export function reportRejections(): boolean {
  const { unhandled, handledLate } = machine.promises;
  let reported = false;
  for (let promise = handledLate.shift(); promise; promise = handledLate.shift()) {
    reported = notify('rejectionHandled', promise.object) || reported;
  }
  for (let left = unhandled.size; left > 0; left--) {
    const promise = unhandled.shift() as PromiseRecord;
    if (promise.handled) continue;
    reported = true;
    machine.context = promise.rejectedAt?.context ?? null;
    machine.promises.noteReported(promise);
    if (!notify('unhandledRejection', promise.value, promise.object)) raiseUncaught(promise.value, promise);
  }
  return reported;
}

/** Turns the event loop until it is empty, even after 'beforeExit' listeners have had their say. */
export function runToExit(): void {
  const { loop } = machine;
  do {
    loop.run();
    if (notify('beforeExit', machine.slot(exitState).code ?? 0)) loop.drain();
  } while (loop.alive);
}

export function emitExit(forcedCode?: number): void {
  const state = machine.slot(exitState);
  if (state.exiting) return;
  state.exiting = true;
  notify('exit', forcedCode ?? state.code ?? 0);
  if (state.code && forcedCode === undefined) machine.exit = { code: state.code, at: state.at };
}
