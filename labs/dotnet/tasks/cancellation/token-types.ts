import {
  captureAmbient,
  INFINITE,
  machine,
  type Routine,
  RunLocal,
  runWithAmbient,
  shown,
} from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import {
  argumentException,
  argumentOutOfRange,
  type ArrayObject,
  type DelegateObject,
  type Eventually,
  invoke,
  objectDisposed,
  required,
  type DotnetObject,
  DISPOSE,
  settle,
} from '../../objects';
import type { TimeSpan } from '../../system/time-span';
import { send } from '../../threading/synchronization-context';
import { tokenWaitHandle } from '../apm/wait-handles';
import { type ValueTaskObject, valueTaskFrom, valueTaskOf } from '../awaiting/value-task';
import { equalityMembers } from '../equality';
import { completedTask, taskFromException } from '../finished-tasks';
import { leaseRegistration } from '../leaks';
import { joinMembers, namedOverloads } from '../../library/overloads';
import { runOnPool } from '../scheduling/starting';
import type { TaskObject } from '../task';
import { timerLength } from '../timeouts';
import { linkedSource } from './linking';
import { CancellationSource, NO_REGISTRATION, type Registration } from './source';
import { NO_TOKEN, type TokenObject } from './token';
import { disposalMembers } from '../../library/members';
import { hasOwnTimers, restartProvidedTimer, startProvidedTimer } from '../provided-timers';
import { andThen } from '../../system/eventually';

const THREADING = 'System.Threading';
const INSIDE_CANCEL = 'Whoever cancels a token runs its callbacks, newest first, before `Cancel` returns.';

const alreadyCanceled = new RunLocal(
  () => Object.assign(new CancellationSource(), { isRequested: true }).token,
);

interface RegisterArguments {
  readonly self: TokenObject;
  readonly callback: DelegateObject | null;
  readonly state?: unknown;
  readonly useSynchronizationContext?: boolean;
}

function* register(named: RegisterArguments, flowsContext: boolean): Routine<Registration> {
  const { self: token, state, useSynchronizationContext } = named;
  const delegate = required(named.callback, 'callback');
  const args = [state, token].slice(0, delegate.type.args.length);
  const { source } = token;
  if (!source) return NO_REGISTRATION;
  if (source.isRequested) {
    const why = 'The token was already cancelled, so `Register` runs the callback at once.';
    machine.trace?.arrive({ how: 'inlined', why }, null);
    yield* invoke(delegate, ...args);
    return NO_REGISTRATION;
  }
  const ambient = flowsContext ? captureAmbient() : null;
  const context = useSynchronizationContext ? machine.thread.synchronizationContext : null;
  const run = (): Routine<unknown> => runWithAmbient(ambient, invoke(delegate, ...args));
  const registration = source.register(() => {
    if (context) return send(context, run);
    machine.trace?.arrive({ how: 'inlined', why: INSIDE_CANCEL }, source.step);
    return run();
  });
  if (registration.source) {
    registration.lease = leaseRegistration(source, 'Register');
    registration.holds = [delegate, state];
  }
  return registration;
}

const STATE_CALLBACKS = [
  'Action<object?> callback, object? state',
  'Action<object?, CancellationToken> callback, object? state',
];
const ON_CONTEXT = ['Action callback', STATE_CALLBACKS[0]].map(
  (list) => `${list}, bool useSynchronizationContext`,
);

const tokenType = declareType(
  THREADING,
  'struct CancellationToken : IEquatable<CancellationToken>',
  joinMembers([
    {
      'CancellationToken(bool canceled)': (isCanceled: boolean) =>
        isCanceled ? alreadyCanceled.value : NO_TOKEN,
      'static CancellationToken None { get; }': () => NO_TOKEN,
      'bool IsCancellationRequested { get; }': (self: TokenObject) => self.isCancellationRequested,
      'bool CanBeCanceled { get; }': (self: TokenObject) => self.canBeCanceled,
      'WaitHandle WaitHandle { get; }': tokenWaitHandle,
      'void ThrowIfCancellationRequested()': (self: TokenObject) => self.throwIfCancellationRequested(),
      ...equalityMembers('CancellationToken'),
    },
    namedOverloads(
      'CancellationTokenRegistration Register',
      ['Action callback', ...STATE_CALLBACKS, ...ON_CONTEXT],
      (named: RegisterArguments) => register(named, true),
    ),
    namedOverloads(
      'CancellationTokenRegistration UnsafeRegister',
      STATE_CALLBACKS,
      (named: RegisterArguments) => register(named, false),
    ),
  ]),
  { defaultValue: () => NO_TOKEN, access: 'synchronising' },
);

function disposeRegistration(self: Registration): Eventually<void> {
  if (!self.unregister()) return self.source?.waitForCallback(self, 'CancellationTokenRegistration.Dispose');
}

function* disposeRegistrationAsync(self: Registration): Routine<ValueTaskObject> {
  const api = 'CancellationTokenRegistration.DisposeAsync';
  const { source } = self;
  if (self.unregister() || !source?.isRunningElsewhere(self)) return valueTaskOf(null);
  return valueTaskFrom(yield* runOnPool(api, null, () => source.waitForCallback(self, api, 'runtime')));
}

const registrationType = declareType(
  THREADING,
  'struct CancellationTokenRegistration : IEquatable<CancellationTokenRegistration>, IDisposable, IAsyncDisposable',
  {
    'CancellationToken Token { get; }': (self: Registration) => self.source?.token ?? NO_TOKEN,
    ...equalityMembers('CancellationTokenRegistration'),
    'bool Unregister()': (self: Registration) => self.unregister(),
    'void Dispose()': disposeRegistration,
    'ValueTask DisposeAsync()': disposeRegistrationAsync,
  },
  { defaultValue: () => NO_REGISTRATION, access: 'synchronising' },
);

function deadline(delay: number | TimeSpan): number {
  if (typeof delay !== 'number') return timerLength(delay, 'delay', null);
  if (delay < INFINITE) throw argumentOutOfRange('millisecondsDelay');
  return delay;
}

/** A delay of zero cancels at once here, whereas CancelAfter sends it through the timer. */
function constructWithDeadline(self: CancellationSource, delay: number | TimeSpan): void {
  const milliseconds = deadline(delay);
  self.show();
  if (milliseconds === 0) self.request('new CancellationTokenSource');
  else self.cancelAfter(milliseconds, 'CancellationTokenSource.CancelAfter');
}

const providedTimers = new RunLocal(() => new WeakMap<CancellationSource, DotnetObject>());

function* constructWithProvider(
  self: CancellationSource,
  delay: TimeSpan,
  provider: DotnetObject | null,
): Routine {
  if (!hasOwnTimers(provider) || deadline(delay) === 0) return constructWithDeadline(self, delay);
  self.show();
  const timer = yield* startProvidedTimer(provider, deadline(delay), () => self.isDisposed || cancel(self));
  providedTimers.value.set(self, timer);
}

/** A timer from the program's TimeProvider is disposed of before the source is cancelled or disposed of. */
function releasingTimer(self: CancellationSource, next: Routine): Routine {
  const timer = providedTimers.value.get(self);
  if (!timer) return next;
  providedTimers.value.delete(self);
  return settle(andThen(DISPOSE.start(timer), () => next));
}

function usable(self: CancellationSource): CancellationSource {
  self.throwIfDisposed();
  return self;
}

function cancelAfter(self: CancellationSource, delay: number | TimeSpan): Eventually<unknown> {
  const timer = providedTimers.value.get(usable(self));
  if (timer) return restartProvidedTimer(timer, deadline(delay));
  return self.cancelAfter(deadline(delay), 'CancellationTokenSource.CancelAfter');
}

function cancel(self: CancellationSource, throwOnFirst?: boolean): Routine {
  return releasingTimer(self, usable(self).cancel('CancellationTokenSource.Cancel', throwOnFirst));
}

function* runCallbacksAs(api: string, source: CancellationSource): Routine {
  yield shown(api, source.runCallbacks(false), true);
}

function cancelAsync(self: CancellationSource): Eventually<TaskObject> {
  const api = 'CancellationTokenSource.CancelAsync';
  if (self.isDisposed)
    return taskFromException(
      null,
      objectDisposed(self.type.fullName, 'The CancellationTokenSource has been disposed.'),
    );
  if (!self.request(api) || self.registrations.size === 0) return completedTask();
  return runOnPool(api, null, () => runCallbacksAs(api, self));
}

function link(...tokens: readonly TokenObject[]): CancellationSource {
  if (tokens.length === 0) throw argumentException(null, 'No tokens were supplied.');
  const linked = linkedSource(tokens);
  for (const registration of linked.links) {
    const { source } = registration;
    if (source) registration.lease = leaseRegistration(source, 'CreateLinkedTokenSource');
  }
  linked.show();
  return linked;
}

const sourceType = declareType(
  THREADING,
  'class CancellationTokenSource : IDisposable',
  {
    'CancellationTokenSource()': (self: CancellationSource) => self.show(),
    'CancellationTokenSource(int millisecondsDelay)': constructWithDeadline,
    'CancellationTokenSource(TimeSpan delay)': constructWithDeadline,
    'CancellationTokenSource(TimeSpan delay, TimeProvider timeProvider)': constructWithProvider,
    'CancellationToken Token { get; }': (self: CancellationSource) => usable(self).token,
    'bool IsCancellationRequested { get; }': (self: CancellationSource) => self.isRequested,
    'void Cancel()': cancel,
    'void Cancel(bool throwOnFirstException)': cancel,
    'Task CancelAsync()': cancelAsync,
    'void CancelAfter(int millisecondsDelay)': cancelAfter,
    'void CancelAfter(TimeSpan delay)': cancelAfter,
    'bool TryReset()': (self: CancellationSource) => usable(self).tryReset(),
    ...disposalMembers('CancellationTokenSource', (self: CancellationSource) =>
      releasingTimer(self, self.dispose()),
    ),
    'static CancellationTokenSource CreateLinkedTokenSource(CancellationToken token)': link,
    'static CancellationTokenSource CreateLinkedTokenSource(CancellationToken token1, CancellationToken token2)':
      link,
    'static CancellationTokenSource CreateLinkedTokenSource(params CancellationToken[] tokens)': (
      tokens: ArrayObject<TokenObject> | null,
    ) => link(...required(tokens, 'tokens').items),
  },
  { create: () => new CancellationSource(), access: 'synchronising' },
);

export const cancellationTypes: readonly TypeDeclaration[] = [tokenType, registrationType, sourceType];
