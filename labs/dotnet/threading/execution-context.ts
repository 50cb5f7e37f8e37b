import {
  type Ambient,
  captureAmbient,
  DEFAULT_AMBIENT,
  machine,
  runWithAmbient,
  type VirtualThread,
  RunLocal,
} from '../kernel';
import { declareType } from '../library/declare';
import { type DelegateObject, DotnetObject, exception, invoke, libraryType, required } from '../objects';

class ContextObject extends DotnetObject {
  constructor(readonly ambient: Ambient) {
    super(libraryType('ExecutionContext'));
  }
}

class FlowControl extends DotnetObject {
  /** Null if it suppressed nothing, or has been undone. */
  constructor(public thread: VirtualThread | null) {
    super(libraryType('AsyncFlowControl'));
  }
}

const wrappers = new RunLocal(() => new WeakMap<Ambient, ContextObject>());

function capture(): ContextObject | null {
  const ambient = captureAmbient();
  if (!ambient) return null;
  const context = wrappers.value.get(ambient) ?? new ContextObject(ambient);
  wrappers.value.set(ambient, context);
  return context;
}

function setFlow(flowSuppressed: boolean): void {
  const { values } = machine.thread.ambient;
  machine.thread.ambient =
    values.size === 0 && !flowSuppressed ? DEFAULT_AMBIENT : { values, flowSuppressed };
}

function undo(self: FlowControl): void {
  if (!self.thread) return;
  if (self.thread !== machine.thread) {
    throw exception(
      'InvalidOperationException',
      'AsyncFlowControl object must be used on the thread where it was created.',
    );
  }
  if (!machine.thread.ambient.flowSuppressed) {
    throw exception(
      'InvalidOperationException',
      'AsyncFlowControl objects can be used to restore flow only on a Context that had its flow suppressed.',
    );
  }
  self.thread = null;
  setFlow(false);
}

export function setAmbientValue(key: object, value: unknown): void {
  const { values, flowSuppressed } = machine.thread.ambient;
  if (values.get(key) === value) return;
  machine.thread.ambient = { values: new Map(values).set(key, value), flowSuppressed };
  machine.changed();
}

export const executionContextTypes = [
  declareType('System.Threading', 'delegate void ContextCallback(object state);'),
  declareType('System.Threading', 'sealed class ExecutionContext : IDisposable', {
    'static ExecutionContext Capture()': capture,
    'static void Run(ExecutionContext executionContext, ContextCallback callback, object state)': (
      context: ContextObject | null,
      callback: DelegateObject | null,
      state: unknown,
    ) => {
      if (!context) throw exception('InvalidOperationException', 'Cannot call Set on a null context');
      return runWithAmbient(context.ambient, invoke(callback, state));
    },
    'static void Restore(ExecutionContext executionContext)': (context: ContextObject | null) => {
      machine.thread.ambient = required(context, 'executionContext').ambient;
    },
    'static AsyncFlowControl SuppressFlow()': () => {
      if (machine.thread.ambient.flowSuppressed) return new FlowControl(null);
      setFlow(true);
      return new FlowControl(machine.thread);
    },
    'static void RestoreFlow()': () => {
      if (machine.thread.ambient.flowSuppressed) return setFlow(false);
      throw exception('InvalidOperationException', 'Cannot restore context flow when it is not suppressed.');
    },
    'static bool IsFlowSuppressed()': () => machine.thread.ambient.flowSuppressed,
    'ExecutionContext CreateCopy()': (self: ContextObject) => self,
    // A context is immutable, and stays usable.
    'void Dispose()': () => {},
  }),
  declareType(
    'System.Threading',
    'struct AsyncFlowControl : IDisposable',
    { 'void Undo()': undo, 'void Dispose()': undo },
    { defaultValue: () => new FlowControl(null) },
  ),
];
