/** Timers that come from a TimeProvider of the program's own, such as the fake clock of a test. */
import { INFINITE, type Routine, SignalHistory } from '../kernel';
import {
  delegateOf,
  DISPOSE,
  type DotnetObject,
  libraryType,
  virtualMember,
  required,
  settle,
} from '../objects';
import { TimeSpan } from '../system/time-span';
import type { Outcome } from './outcome';
import { whenCompleted } from './reactions';
import type { TaskObject } from './task';

const CREATE_TIMER = virtualMember<DotnetObject>('TimeProvider', 'CreateTimer');
const CHANGE = virtualMember<boolean>('ITimer', 'Change');

const once = (milliseconds: number): TimeSpan[] =>
  [milliseconds, INFINITE].map((each) => TimeSpan.fromMilliseconds(each));

export function hasOwnTimers(provider: DotnetObject | null | undefined): provider is DotnetObject {
  return provider !== undefined && CREATE_TIMER.isOverriddenBy(required(provider, 'timeProvider'));
}

export function startProvidedTimer(
  provider: DotnetObject,
  milliseconds: number,
  fire: () => unknown,
): Routine<DotnetObject> {
  return CREATE_TIMER.call(
    provider,
    delegateOf(libraryType('TimerCallback'), fire),
    null,
    ...once(milliseconds),
  );
}

export function restartProvidedTimer(timer: DotnetObject, milliseconds: number): Routine<boolean> {
  return CHANGE.call(timer, ...once(milliseconds));
}

/** Has the provider's timer end a task that would otherwise wait for ever, or for its token. */
export function* endAfter(
  task: TaskObject,
  provider: DotnetObject,
  milliseconds: number,
  outcome: () => Outcome,
): Routine<TaskObject> {
  if (task.isCompleted || milliseconds === INFINITE) return task;
  const { origin } = task;
  const history = new SignalHistory('source');
  task.origin = { ...origin, dependence: () => ({ kind: 'signal', history }) };
  const timer = yield* startProvidedTimer(provider, milliseconds, () => task.complete(outcome()));
  yield* settle(whenCompleted(task, 'ITimer.Dispose', () => DISPOSE.start(timer)));
  return task;
}
