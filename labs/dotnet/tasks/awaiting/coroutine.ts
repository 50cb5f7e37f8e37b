import type { Microseconds } from '../../../core/trace';
import { type Ambient, AsyncCall, captureAmbient, machine, type Routine, shown, SUSPEND } from '../../kernel';
import type { Dependence, Waitable } from '../../kernel';
import { caught, type Eventually, isRoutine } from '../../objects';
import { type Outcome, succeeded, thrownOutcome } from '../outcome';
import type { TaskObject } from '../task';
import { type Resumable, throwOnPool } from './resumption';
import { announceSwitch, switchAmbient } from '../../kernel/ambient';

/** What a suspending body asks for. It is done once the body is off the thread, free to be resumed. */
export interface Suspension {
  /** Set for an awaiter that has only OnCompleted, and no UnsafeOnCompleted. */
  readonly flowsContext?: boolean;
  subscribe(rest: Resumable): Eventually<void>;
}

/** The state machine of an async method or iterator. */
export abstract class Coroutine extends AsyncCall implements Resumable {
  /** An async void method and an iterator have none. */
  declare readonly task?: TaskObject;
  suspension: Suspension | null = null;
  endedAt: Microseconds | null = null;
  outcome: Outcome | null = null;
  isEntryPoint = false;
  protected ambient: Ambient | null = null;

  describe(): string {
    return `the rest of ${this.name}`;
  }

  /** Runs the body on its caller's thread until it first suspends. The caller gets both its contexts back. */
  start(): Routine {
    return this.advance(machine.thread.ambient);
  }

  run(): Routine {
    return this.advance(this.ambient);
  }

  protected abstract end(outcome: Outcome): Eventually<void>;

  protected suspended(): void {}

  /** Completes a task from the body's last line, and runs its continuations in a frame of their own. */
  protected *publish(task: TaskObject, outcome: Outcome, verb: string): Routine {
    const { frame } = machine;
    const { site } = frame;
    frame.site = this.frame.site;
    if (machine.synchronise()) yield;
    task.settle(outcome);
    frame.site = site;
    if (task.continuations) yield shown(machine.trace ? `${this.label} ${verb}` : this.label, task.notify());
  }

  private *advance(captured: Ambient | null): Routine {
    const { thread } = machine;
    const { ambient, synchronizationContext } = thread;
    if (captured && switchAmbient(captured)) yield* announceSwitch(ambient);
    let outcome: Outcome | null = null;
    try {
      const result = yield this.resume();
      if (result !== SUSPEND) outcome = succeeded(result ?? null);
    } catch (thrown) {
      outcome = thrownOutcome(caught(thrown));
    }
    try {
      if (outcome) {
        this.finish();
        this.outcome = outcome;
        this.endedAt = machine.now;
      } else {
        this.ambient = captureAmbient();
        this.suspended();
        // What it awaits can finish between the check and the subscription.
        if (machine.synchronise()) yield;
      }
      const work = outcome ? this.end(outcome) : this.suspension?.subscribe(this);
      if (isRoutine(work)) yield work;
    } catch (thrown) {
      throwOnPool(caught(thrown));
    }
    if (captured) {
      const left = thread.ambient;
      thread.synchronizationContext = synchronizationContext;
      if (switchAmbient(ambient)) yield* announceSwitch(left);
    }
  }
}

/** What the task of an async call stands for. */
export class CallOrigin implements Waitable {
  constructor(readonly call: Coroutine) {}

  describe(): string {
    return `the task from ${this.call.name}`;
  }

  dependence(): Dependence {
    return { kind: 'parties', parties: [this.call], because: 'which can be finished only by' };
  }
}

/** The async call whose body is running. */
export function currentCoroutine(): Coroutine {
  const { call } = machine.frame;
  if (!(call instanceof Coroutine)) throw new Error('An await ran outside the frame of an async method.');
  return call;
}
