import type { Routine } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import {
  DotnetObject,
  lazySequence,
  libraryType,
  produce,
  type RuntimeType,
  settle,
  virtualMember,
} from '../../objects';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { OPTIONAL_TOKEN, TOKEN } from '../../library/overloads';
import type { Members } from '../../library/overloads';
import { waitForResult } from '../waiting';
import type { AwaitableObject } from './awaitable';
import { COMPILER_SERVICES } from './awaiter-types';
import { asTask, type ValueTaskObject } from './value-task';
import { configureValueTask } from './value-task-types';

export const GET_ASYNC_ENUMERATOR = virtualMember('IAsyncEnumerable<T>', 'GetAsyncEnumerator');
export const MOVE_NEXT_ASYNC = virtualMember<ValueTaskObject>('IAsyncEnumerator<T>', 'MoveNextAsync');
export const ASYNC_CURRENT = virtualMember('IAsyncEnumerator<T>', 'Current');
export const DISPOSE_ASYNC = virtualMember<ValueTaskObject>('IAsyncDisposable', 'DisposeAsync');

interface Element {
  readonly T: RuntimeType;
}

/** An enumerable, enumerator or disposable, with the way in which it is to be awaited. */
class Configured extends DotnetObject {
  constructor(
    type: RuntimeType,
    readonly source: unknown,
    readonly capturesContext: boolean,
    readonly token: TokenObject = NO_TOKEN,
  ) {
    super(type);
  }
}

function configured(
  source: unknown,
  capturesContext: boolean,
  token: TokenObject,
  { T }: Element,
): Configured {
  return new Configured(
    libraryType('ConfiguredCancelableAsyncEnumerable', T),
    source,
    capturesContext,
    token,
  );
}

function* disposeConfigured(self: Configured): Routine<AwaitableObject> {
  return configureValueTask(yield* DISPOSE_ASYNC.call(self.source), self.capturesContext);
}

function* blockOn(valueTask: ValueTaskObject): Routine<unknown> {
  if (yield* settle(valueTask.inner.isReady())) return yield* settle(valueTask.inner.result());
  return yield* waitForResult(yield* asTask(valueTask), 'ToBlockingEnumerable');
}

function* enumerateBlocking(source: unknown, token: TokenObject): Routine {
  const enumerator = yield* GET_ASYNC_ENUMERATOR.call(source, token);
  try {
    while (yield* blockOn(yield* MOVE_NEXT_ASYNC.call(enumerator)))
      yield produce(yield* ASYNC_CURRENT.call(enumerator));
  } finally {
    yield* blockOn(yield* DISPOSE_ASYNC.call(enumerator));
  }
}

const SOURCE = 'this IAsyncEnumerable<T> source';
const CONFIGURED = 'ConfiguredCancelableAsyncEnumerable<T>';
const CAPTURE = 'bool continueOnCapturedContext';

const extensions: Members = {
  [`static ${CONFIGURED} WithCancellation<T>(${SOURCE}, ${TOKEN})`]: (
    source: unknown,
    token: TokenObject,
    types: Element,
  ) => configured(source, true, token, types),
  [`static ${CONFIGURED} ConfigureAwait<T>(${SOURCE}, ${CAPTURE})`]: (
    source: unknown,
    captures: boolean,
    types: Element,
  ) => configured(source, captures, NO_TOKEN, types),
  [`static ConfiguredAsyncDisposable ConfigureAwait(this IAsyncDisposable source, ${CAPTURE})`]: (
    source: unknown,
    captures: boolean,
  ) => new Configured(libraryType('ConfiguredAsyncDisposable'), source, captures),
  [`static IEnumerable<T> ToBlockingEnumerable<T>(${SOURCE}, ${OPTIONAL_TOKEN})`]: (
    source: unknown,
    token: TokenObject,
    { T }: Element,
  ) => lazySequence(T, () => enumerateBlocking(source, token)),
};

export const asyncEnumerableTypes: readonly TypeDeclaration[] = [
  declareType('System', 'interface IAsyncDisposable', { 'ValueTask DisposeAsync()': null }),
  declareType('System.Collections.Generic', 'interface IAsyncEnumerable<out T>', {
    [`IAsyncEnumerator<T> GetAsyncEnumerator(${OPTIONAL_TOKEN})`]: null,
  }),
  declareType('System.Collections.Generic', 'interface IAsyncEnumerator<out T> : IAsyncDisposable', {
    'T Current { get; }': null,
    'ValueTask<bool> MoveNextAsync()': null,
  }),
  declareType('System.Threading.Tasks', 'static class TaskAsyncEnumerableExtensions', extensions),
  declareType(COMPILER_SERVICES, 'struct ConfiguredAsyncDisposable', {
    'ConfiguredValueTaskAwaitable DisposeAsync()': disposeConfigured,
  }),
  declareType(COMPILER_SERVICES, `struct ${CONFIGURED}`, {
    [`${CONFIGURED} WithCancellation(${TOKEN})`]: (self: Configured, token: TokenObject, types: Element) =>
      configured(self.source, self.capturesContext, token, types),
    [`${CONFIGURED} ConfigureAwait(${CAPTURE})`]: (self: Configured, captures: boolean, types: Element) =>
      configured(self.source, captures, self.token, types),
    *[`${CONFIGURED}.Enumerator GetAsyncEnumerator()`](
      self: Configured,
      { T }: Element,
    ): Routine<Configured> {
      const enumerator = yield* GET_ASYNC_ENUMERATOR.call(self.source, self.token);
      return new Configured(
        libraryType('ConfiguredCancelableAsyncEnumerable.Enumerator', T),
        enumerator,
        self.capturesContext,
      );
    },
  }),
  declareType(
    COMPILER_SERVICES,
    'struct Enumerator',
    {
      'T Current { get; }': (self: Configured) => ASYNC_CURRENT.start(self.source),
      *'ConfiguredValueTaskAwaitable<bool> MoveNextAsync()'(self: Configured): Routine<AwaitableObject> {
        return configureValueTask(yield* MOVE_NEXT_ASYNC.call(self.source), self.capturesContext);
      },
      'ConfiguredValueTaskAwaitable DisposeAsync()': disposeConfigured,
    },
    { nestedIn: 'ConfiguredCancelableAsyncEnumerable`1' },
  ),
];
