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
}

const OPERATIONS: Waitable = {
  describe: () => 'its `async void` methods to finish',
  dependence: () => ({ kind: 'nobody', because: 'and nothing is left that could resume them' }),
};

interface Sent {
  readonly sender: VirtualThread;
  readonly turn: Waitable;
  failure: ExceptionObject | null;
}

function* runSent(work: Routine<unknown>, sent: Sent): Routine {
  try {
    yield work;
  } catch (thrown) {
    sent.failure = caught(thrown);
  }
  machine.wake(sent.sender, sent.turn);
}

/** The context of a desktop app's UI thread: one thread, running what is posted to it in order. */
class UiContext extends DotnetObject {
  readonly thread: VirtualThread = machine.thread;
  readonly messages = new Deque<Message>();
  /** Unfinished `async void` methods. */
  operations = 0;

  post(work: Routine<unknown>): void {
    this.messages.push({ work, ambient: captureAmbient() });
    this.rouse();
  }

  *send(work: Routine<unknown>): Routine {
    const sender = machine.thread;
    if (sender === this.thread) return void (yield work);
    const turn = { ...postedTo(this), describe: () => 'its callback to run' };
    const sent: Sent = { sender, turn, failure: null };
    this.post(runSent(work, sent));
    yield* block(turn, 'SynchronizationContext.Send');
    if (sent.failure) throw sent.failure;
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
      const { work, ambient } = message;
      machine.trace?.arrive({ how: 'posted', why: 'It was posted to the UI thread.' }, null);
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
