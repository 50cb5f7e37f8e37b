import type { QueueEntry } from '../../core/trace';
import {
  type Ambient,
  block,
  captureAmbient,
  Deque,
  INFINITE,
  machine,
  postedTo,
  type Routine,
  RunLocal,
  runWithAmbient,
  type VirtualThread,
  type Waitable,
} from '../kernel';
import {
  caught,
  type DelegateObject,
  DotnetObject,
  type ExceptionObject,
  hiddenType,
  invoke,
} from '../objects';
import { reportUnhandled } from '../kernel/diagnoses/crash';

interface Message {
  readonly work: Routine<unknown>;
  readonly ambient: Ambient | null;
  readonly entry: QueueEntry | undefined;
}

const OPERATIONS: Waitable = {
  describe: () => 'its `async void` methods to finish',
  dependence: () => ({ kind: 'nobody', because: 'and nothing is left that could resume them' }),
};

/** The context of a desktop app's UI thread: one thread, running what is posted to it in order. */
class UiContext extends DotnetObject {
  readonly thread: VirtualThread = machine.thread;
  readonly messages = new Deque<Message>();
  /** Unfinished `async void` methods. */
  operations = 0;

  post(work: Routine<unknown>): void {
    const entry = machine.trace?.queued('UI message queue', 'a callback');
    this.messages.push({ work, ambient: captureAmbient(), entry });
    this.rouse();
  }

  *send(work: Routine<unknown>): Routine {
    const sender = machine.thread;
    if (sender === this.thread) return void (yield work);
    const turn = { ...postedTo(this), describe: () => 'its callback to run' };
    let failure = null as ExceptionObject | null;
    this.post(
      (function* (): Routine {
        try {
          yield work;
        } catch (thrown) {
          failure = caught(thrown);
        }
        machine.wake(sender, turn);
      })(),
    );
    yield* block(turn, 'SynchronizationContext.Send');
    if (failure) throw failure;
  }

  rouse(): void {
    machine.changed();
    if (this.thread.wait?.style === 'runtime') machine.wake(this.thread);
  }

  *pump(until: Waitable, isDone: () => boolean): Routine {
    while (!isDone()) {
      const message = this.messages.takeOldest();
      if (!message) {
        yield* block(until, 'Main', INFINITE, 'runtime');
        continue;
      }
      const { work, ambient, entry } = message;
      if (entry)
        machine.trace?.jobStarted(
          entry,
          { how: 'posted', why: 'It was posted to the UI thread.' },
          entry.from,
        );
      try {
        yield* runWithAmbient(ambient, work);
      } catch (thrown) {
        yield reportUnhandled(caught(thrown));
      }
      machine.trace?.jobEnded();
      if (machine.synchronise()) yield;
    }
  }
}

const UI_CONTEXT = hiddenType('System.Threading', 'class UiSynchronizationContext : SynchronizationContext', {
  'override void Post(SendOrPostCallback d, object state)': (
    self: UiContext,
    callback: DelegateObject,
    state: unknown,
  ) => self.post(invoke(callback, state)),
  'override void Send(SendOrPostCallback d, object state)': (
    self: UiContext,
    callback: DelegateObject,
    state: unknown,
  ) => self.send(invoke(callback, state)),
  'override void OperationStarted()': (self: UiContext) => void self.operations++,
  'override void OperationCompleted()': (self: UiContext) => {
    self.operations--;
    self.rouse();
  },
  'override SynchronizationContext CreateCopy()': (self: UiContext) => self,
});

const messageLoop = new RunLocal<UiContext | null>(() => null);

/** Runs Main as a UI thread's first message. The loop ends when Main and all that it set off have. */
export function* runOnMessageLoop(main: Routine): Routine {
  const context = new UiContext(UI_CONTEXT);
  messageLoop.value = machine.thread.synchronizationContext = context;
  machine.thread.inbox = context.messages;
  yield main;
  yield* context.pump(OPERATIONS, () => context.messages.size === 0 && context.operations === 0);
}

/** The main thread's wait for an async Main, which `machine.wake(thread, task)` ends. A UI thread pumps meanwhile. */
export function* pumpUntil(task: Waitable, isDone: () => boolean): Routine {
  if (messageLoop.value) return yield* messageLoop.value.pump(task, isDone);
  while (!isDone()) yield* block(task, 'Main', INFINITE, 'runtime');
}
