import { machine, type Routine } from '../../kernel';
import { caught, type DelegateObject, type ExceptionObject, invoke, required, settle } from '../../objects';
import {
  ASYNC_CURRENT,
  DISPOSE_ASYNC,
  GET_ASYNC_ENUMERATOR,
  MOVE_NEXT_ASYNC,
} from '../awaiting/async-enumerable-types';
import { libraryAsync } from '../awaiting/async-method';
import { awaitValue } from '../awaiting/awaitable';
import { linkedSource } from '../cancellation/linking';
import type { CancellationSource } from '../cancellation/source';
import type { TokenObject } from '../cancellation/token';
import { canceledTask } from '../finished-tasks';
import { canceled, DONE, faulted, succeeded } from '../outcome';
import { DelegateTask } from '../scheduling/delegate-task';
import { promisedBy, type TaskObject } from '../task';
import type { Feed, Iteration } from './feeds';
import type { LoopOptions } from './loop-options';

/** Its steps await, so a worker must run them in its own frame, with `yield*`. */
export interface AwaitingFeed {
  next(): Routine<Iteration | null>;
  dispose(): Routine<unknown>;
}

export function awaitingFeed(feed: Feed): AwaitingFeed {
  return { next: () => settle(feed.next()), dispose: () => settle(feed.dispose()) };
}

/** Workers take turns at the enumerator, each waiting for the one before it. */
export function* asyncSequenceFeed(source: unknown, token: TokenObject, api: string): Routine<AwaitingFeed> {
  const enumerator = yield* GET_ASYNC_ENUMERATOR.call(required(source, 'source'), token);
  let previous: TaskObject | null = null;
  let index = 0;
  function* step(before: TaskObject | null): Routine<Iteration | null> {
    if (before && !(yield* awaitValue(before))) return null;
    if (token.isCancellationRequested || !(yield* awaitValue(yield* MOVE_NEXT_ASYNC.call(enumerator))))
      return null;
    return { value: yield* ASYNC_CURRENT.call(enumerator), index: index++ };
  }
  return {
    *next(): Routine<Iteration | null> {
      const before = previous;
      const turn = promisedBy(api, null, () => ({ kind: 'all', of: stepping ? [stepping] : [] }));
      let stepping: TaskObject | null = null;
      let iteration: Iteration | null = null;
      previous = turn;
      turn.refusal = 'The next worker takes its turn at the enumerator on another thread.';
      try {
        stepping = yield* libraryAsync(api, null, step(before));
        return (iteration = (yield* awaitValue(stepping)) as Iteration | null);
      } finally {
        yield* turn.complete(succeeded(iteration !== null));
      }
    },
    *dispose(): Routine<unknown> {
      return yield* awaitValue(yield* DISPOSE_ASYNC.call(enumerator));
    },
  };
}

/** Parallel.ForEachAsync. The first exception cancels the token that the bodies are given. */
class AsyncLoop {
  readonly task: TaskObject;
  private readonly exceptions: ExceptionObject[] = [];
  private readonly workers: TaskObject[] = [];
  private started = 0;
  private active = 0;

  constructor(
    private readonly api: string,
    private readonly feed: AwaitingFeed,
    private readonly body: DelegateObject,
    private readonly options: LoopOptions,
    private readonly cancellation: CancellationSource,
  ) {
    this.task = promisedBy(api, null, () => ({
      kind: 'all',
      of: this.workers.filter((worker) => !worker.isCompleted),
    }));
  }

  *addWorker(): Routine {
    const { api, options, workers } = this;
    if (this.started >= options.mostWorkers(machine.settings.processors)) return;
    this.started++;
    this.active++;
    const starter = new DelegateTask(api, null, () => this.startWorker());
    starter.why = `\`${api}\` runs its workers on the thread pool.`;
    workers.push(starter);
    yield* starter.start(options.effectiveScheduler);
  }

  private *startWorker(): Routine {
    this.workers.push(yield* libraryAsync(this.api, null, this.takeTurns()));
  }

  private *takeTurns(): Routine {
    const { feed, cancellation } = this;
    try {
      for (let isFirst = true; !cancellation.isRequested; isFirst = false) {
        const iteration = yield* feed.next();
        if (!iteration) break;
        if (isFirst) yield* this.addWorker();
        yield* awaitValue(yield* invoke(this.body, iteration.value, cancellation.token));
      }
    } catch (thrown) {
      this.exceptions.push(caught(thrown));
      yield* this.recording(cancellation.cancel(this.api));
    }
    if (--this.active > 0) return;
    yield* this.recording(feed.dispose());
    yield* cancellation.dispose();
    const { token } = this.options;
    const failure = this.exceptions.length > 0 ? faulted(this.exceptions) : null;
    yield* this.task.complete(token.isCancellationRequested ? canceled(token) : (failure ?? DONE));
  }

  private *recording(routine: Routine<unknown>): Routine {
    try {
      yield* routine;
    } catch (thrown) {
      this.exceptions.push(caught(thrown));
    }
  }
}

export function* runAsyncLoop(
  api: string,
  openFeed: (token: TokenObject) => Routine<AwaitingFeed>,
  body: DelegateObject | null,
  options: LoopOptions,
): Routine<TaskObject> {
  const delegate = required(body, 'body');
  if (options.token.isCancellationRequested) return canceledTask(null, options.token);
  machine.note('poolWork', api);
  const cancellation = linkedSource([options.token]);
  const loop = new AsyncLoop(api, yield* openFeed(cancellation.token), delegate, options, cancellation);
  yield* loop.addWorker();
  return loop.task;
}
