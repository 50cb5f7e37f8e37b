import { captureAmbient, machine, type Routine, runWithAmbient } from '../kernel';
import { declareType } from '../library/declare';
import {
  type DelegateObject,
  delegateOf,
  DotnetObject,
  invoke,
  libraryType,
  virtualMember,
} from '../objects';

const CONTEXT = libraryType('SynchronizationContext');
const CALLBACK = libraryType('SendOrPostCallback');
export const OPERATION_STARTED = virtualMember<void>('SynchronizationContext', 'OperationStarted');
export const OPERATION_COMPLETED = virtualMember<void>('SynchronizationContext', 'OperationCompleted');
const POST = virtualMember<void>('SynchronizationContext', 'Post');
const SEND = virtualMember<void>('SynchronizationContext', 'Send');

/** The current context, unless it is a plain SynchronizationContext, which counts as none. */
export function realContext(): DotnetObject | null {
  const context = machine.thread.synchronizationContext;
  return context && context.type !== CONTEXT ? context : null;
}

/** Hands work to a context's Post. `why` is the rule that sent it that way, for the timeline. */
export function post(
  context: DotnetObject,
  work: () => Routine<unknown>,
  why: string,
  describe = (): string => 'a callback',
): Routine {
  // A plain context passes it on to the pool, whose queue is already drawn.
  const entry = context.type === CONTEXT ? undefined : machine.trace?.posted(context, describe());
  const callback = (): Routine<unknown> => {
    if (entry) machine.trace?.jobStarted(entry, { how: 'posted', why }, entry.from);
    return work();
  };
  return POST.call(context, delegateOf(CALLBACK, callback), null);
}

export function send(context: DotnetObject, work: () => Routine<unknown>): Routine {
  return SEND.call(
    context,
    delegateOf(CALLBACK, () => work()),
    null,
  );
}

export const synchronizationContextTypes = [
  declareType('System.Threading', 'delegate void SendOrPostCallback(object state);'),
  declareType(
    'System.Threading',
    'class SynchronizationContext',
    {
      'SynchronizationContext()': () => {},
      'static SynchronizationContext Current { get; }': () => machine.thread.synchronizationContext,
      'static void SetSynchronizationContext(SynchronizationContext syncContext)': (
        context: DotnetObject | null,
      ) => {
        machine.thread.synchronizationContext = context;
      },
      'virtual void Post(SendOrPostCallback d, object state)': (
        _: DotnetObject,
        callback: DelegateObject,
        state: unknown,
      ) => {
        const ambient = captureAmbient();
        const run = (): Routine<unknown> => runWithAmbient(ambient, invoke(callback, state));
        const why = 'The base SynchronizationContext posts to the thread pool.';
        machine.pool.queue({ describe: () => 'a posted callback', run, why }, 'global');
      },
      'virtual void Send(SendOrPostCallback d, object state)': (
        _: DotnetObject,
        callback: DelegateObject,
        state: unknown,
      ) => invoke(callback, state),
      'virtual void OperationStarted()': () => {},
      'virtual void OperationCompleted()': () => {},
      'virtual SynchronizationContext CreateCopy()': () => new DotnetObject(CONTEXT),
    },
    { create: () => new DotnetObject(CONTEXT) },
  ),
];
