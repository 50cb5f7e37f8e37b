import { type Dependence, INFINITE, machine, type Routine, type Timer } from '../kernel';
import { argumentOutOfRange, exception, type DotnetObject } from '../objects';
import type { TimeSpan } from '../system/time-span';
import { NO_TOKEN, type TokenObject } from './cancellation/token';
import { canceledTask, completedTask, taskFromException } from './finished-tasks';
import { type Lease, leaseDelay, leaseEndlessDelay, leaseWait, methodFrame, noteHandedOn } from './leaks';
import { canceled, DONE, faulted, type Outcome } from './outcome';
import { combinations, type Members, namedOverloads, TOKEN } from '../library/overloads';
import { startPoolTimer } from './pool-callbacks';
import { reaction } from './reactions';
import { promisedBy, TaskObject, type Origin } from './task';
import { timerLength } from './timeouts';
import { callingSite, describeCall } from './wording';
import { TASK_CLASSES } from './task-classes';
import { endAfter, hasOwnTimers } from './provided-timers';
import { CancellationSource } from './cancellation/source';

const BAD_DELAY =
  'The value needs to be either -1 (signifying an infinite timeout), 0 or a positive integer.';
const ELAPSED = 'A timer that is due is served by a pool thread.';
const CANCELED_DELAY = 'A cancelled `Task.Delay` never resumes its awaiter inside `Cancel`.';

const timedOut = (): Outcome => faulted([exception('TimeoutException')]);

function endlessWait(token: TokenObject): Dependence {
  return token.source
    ? { kind: 'all', of: [token.source] }
    : { kind: 'nobody', because: 'which never elapses' };
}

export class DelayTask extends TaskObject {
  private lease: Lease | null = null;
  private wasRaced = false;

  /** A delay that its maker races against other tasks is a timeout, and should not outlast the race. */
  enterRace(race: TaskObject): void {
    if (!this.lease?.isHeldByCaller) return;
    this.wasRaced = true;
    noteHandedOn(race);
  }

  arm(milliseconds: number, token: TokenObject, api: string): void {
    const isEndless = milliseconds === INFINITE;
    if (isEndless && !token.canBeCanceled) return;
    const isAbandoned = (wrapsCallback: boolean): boolean => this.isAbandoned(wrapsCallback);
    const lease = isEndless ? leaseEndlessDelay(token.source, this, isAbandoned) : leaseDelay(isAbandoned);
    this.lease = lease;
    const timer = isEndless
      ? null
      : startPoolTimer(api, milliseconds, ELAPSED, () => this.complete(DONE), lease);
    if (!token.canBeCanceled) return;
    const isOwnToken = token.source?.birthplace === methodFrame(machine.frame);
    const subscription = token.onCancel(
      () => {
        if (isOwnToken) lease?.giveBack();
        else lease?.expire();
        this.refusal = CANCELED_DELAY;
        return this.complete(canceled(token));
      },
      isEndless ? lease : null,
    );
    this.cleanUpWith(() => {
      timer?.cancel();
      subscription.unregister();
    });
  }

  /** It lost a race, or all that waits for it is a ContinueWith that was to time a completion source out. */
  private isAbandoned(wrapsCallback: boolean): boolean {
    const listeners = this.continuations ?? [];
    if (listeners.length === 0) return this.wasRaced;
    return wrapsCallback && listeners.every(({ task }) => task && !task.hadListener);
  }
}

export function delay(milliseconds: number, token: TokenObject = NO_TOKEN, api = 'Task.Delay'): TaskObject {
  if (token.isCancellationRequested) return canceledTask(null, token);
  if (milliseconds === 0) return completedTask();
  const site = callingSite();
  const origin: Origin = {
    taskClass: token.canBeCanceled ? TASK_CLASSES.cancellableDelay : TASK_CLASSES.delay,
    describe: () => describeCall(api, site),
    dependence: () => (milliseconds === INFINITE ? endlessWait(token) : { kind: 'time' }),
  };
  const task = new DelayTask(null, origin).show();
  task.arm(milliseconds, token, api);
  return task;
}

/** Finishes on the thread of whichever comes first: the task, the token or the timer. The task goes on. */
export function waitAsync(
  source: TaskObject,
  timeout: number,
  token: TokenObject,
  api = 'Task.WaitAsync',
): TaskObject {
  if (source.isCompleted || (timeout === INFINITE && !token.canBeCanceled)) return source;
  const { resultType } = source;
  if (token.isCancellationRequested) return canceledTask(resultType, token);
  if (timeout === 0) return taskFromException(resultType, exception('TimeoutException'));
  let timer: Timer | null = null;
  const task = promisedBy(
    api,
    resultType,
    () => (timer?.pending ? { kind: 'time' } : { kind: 'all', of: [source] }),
    TASK_CLASSES.waitAsync,
  );
  const finish = (outcome: Outcome): Routine<boolean> => task.complete(outcome);
  const listener = reaction(api, () => task.isCompleted || finish(source.observe()));
  source.listen(listener);
  if (timeout !== INFINITE) timer = startPoolTimer(api, timeout, ELAPSED, () => finish(timedOut()));
  if (token.canBeCanceled) noteHandedOn(task);
  const subscription = token.onCancel(() => finish(canceled(token)), leaseWait(token.source, task, api));
  task.cleanUpWith(() => {
    timer?.cancel();
    subscription.unregister();
    source.unlisten(listener);
  });
  return task;
}

interface DelayArguments {
  readonly millisecondsDelay?: number;
  readonly delay?: TimeSpan;
  readonly timeProvider?: DotnetObject | null;
  readonly cancellationToken?: TokenObject;
}

export const delayMembers: Members = namedOverloads(
  'static Task Delay',
  combinations(
    ['int millisecondsDelay', 'TimeSpan delay', 'TimeSpan delay, TimeProvider timeProvider'],
    ['', TOKEN],
  ),
  ({ millisecondsDelay = 0, delay: span, timeProvider, cancellationToken }: DelayArguments) => {
    if (millisecondsDelay < INFINITE) throw argumentOutOfRange('millisecondsDelay', BAD_DELAY);
    const milliseconds = span ? timerLength(span, 'delay') : millisecondsDelay;
    if (milliseconds === 0 || !hasOwnTimers(timeProvider)) return delay(milliseconds, cancellationToken);
    return endAfter(delay(INFINITE, cancellationToken), timeProvider, milliseconds, () => DONE);
  },
);

interface WaitAsyncArguments {
  readonly self: TaskObject;
  readonly timeout?: TimeSpan;
  readonly timeProvider?: DotnetObject | null;
  readonly cancellationToken?: TokenObject;
}

export function waitAsyncMembers(taskType: string): Members {
  return namedOverloads(
    `${taskType} WaitAsync`,
    [TOKEN, ...combinations(['TimeSpan timeout'], ['', 'TimeProvider timeProvider'], ['', TOKEN])],
    ({ self, timeout, timeProvider, cancellationToken = NO_TOKEN }: WaitAsyncArguments) => {
      const milliseconds = timeout ? timerLength(timeout, 'timeout') : INFINITE;
      if (milliseconds <= 0 || !hasOwnTimers(timeProvider))
        return waitAsync(self, milliseconds, cancellationToken);
      // With a token that can be cancelled, it makes a task of its own for the timer to end.
      const token = cancellationToken.canBeCanceled ? cancellationToken : new CancellationSource().token;
      return endAfter(waitAsync(self, INFINITE, token), timeProvider, milliseconds, timedOut);
    },
  );
}
