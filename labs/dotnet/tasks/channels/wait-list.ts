import { Deque, SignalHistory } from '../../kernel';
import { operationCanceled, type RuntimeType } from '../../objects';
import type { ResumeRules } from '../awaiting/resumption';
import { type Misuses, SingleUse, type ValueTaskObject, valueTaskOver } from '../awaiting/value-task';
import type { TokenObject } from '../cancellation/token';
import { canceled, type Outcome } from '../outcome';
import { type Origin, TaskObject } from '../task';

const CHANNEL_RULES: ResumeRules = { inlinesAnywhere: true, inlinesAtHome: true, queue: 'global' };

const MISUSES: Misuses = {
  early: 'The asynchronous operation has not completed.',
  twoAwaits: 'Another continuation was already registered.',
  stale: 'The result of the operation was already consumed and may not be used again.',
};

function consume(use: SingleUse): void {
  use.isStale = true;
}

/** The reads or the writes that are waiting on a channel, oldest first. A write carries its item. */
export class WaitList {
  /** The calls that have ended such waits, or would have. */
  readonly history = new SignalHistory('supply');
  size = 0;
  /** One that is cancelled stays until it reaches the front. */
  private readonly waits = new Deque<{ readonly task: TaskObject; readonly item: unknown }>();

  constructor(
    private readonly describe: () => string,
    /** Why its waiters never resume inline; null if they may. */
    private readonly refusal: string | null,
  ) {}

  get oldestItem(): unknown {
    return this.waits.oldest?.item;
  }

  add(resultType: RuntimeType | null, token: TokenObject, item: unknown = null): ValueTaskObject {
    const origin: Origin = {
      verb: 'delivers',
      describe: this.describe,
      dependence: () => ({ kind: 'signal', history: this.history }),
    };
    const task = new TaskObject(resultType, origin).show();
    task.refusal = this.refusal;
    task.observed = true;
    this.waits.push({ task, item });
    this.size++;
    const subscription = token.onCancel(() => task.complete(canceled(token, operationCanceled(token))));
    task.cleanUpWith(() => {
      this.size--;
      while (this.waits.oldest?.task.isCompleted) this.waits.takeOldest();
      subscription.unregister();
    });
    // Only a wait that cannot be cancelled uses the channel's one reusable source.
    return valueTaskOver(
      resultType,
      new SingleUse(task, CHANNEL_RULES, MISUSES, token.canBeCanceled ? null : consume),
    );
  }

  /** Settles up to `count` waits, and returns their tasks for the caller to notify. */
  end(outcome: Outcome, count = Infinity): TaskObject[] {
    const ended: TaskObject[] = [];
    for (let wait = this.waits.oldest; wait && ended.length < count; wait = this.waits.oldest) {
      wait.task.settle(outcome);
      ended.push(wait.task);
    }
    return ended;
  }
}
