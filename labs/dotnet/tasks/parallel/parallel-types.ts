import type { Routine } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import { type ArrayObject, type DelegateObject, invoke, required, settle } from '../../objects';
import type { TokenObject } from '../cancellation/token';
import { TASKS } from '../options';
import { combinations, joinMembers, type Members, namedOverloads, TOKEN } from '../../library/overloads';
import type { TaskObject } from '../task';
import { asyncSequenceFeed, type AwaitingFeed, awaitingFeed, runAsyncLoop } from './async-loop';
import { type Feed, rangeFeed, sequenceFeed } from './feeds';
import { Loop, type LoopState, type LoopWork } from './loop';
import { type LoopOptions, loopOptionsType, OPTIONS, optionsArgument } from './loop-options';
import { Partitioner } from '../../collections/partitioner';

interface LoopArguments {
  readonly fromInclusive: number | bigint;
  readonly toExclusive: number | bigint;
  readonly source: unknown;
  readonly actions: ArrayObject<DelegateObject> | null;
  readonly parallelOptions?: LoopOptions | null;
  readonly cancellationToken?: TokenObject;
  readonly body: DelegateObject | null;
  readonly localInit?: DelegateObject;
  readonly localFinally?: DelegateObject;
}

/** A body takes the item, and then as many as it wants of the state, the index and the worker's local value. */
function workOf({ body, localInit, localFinally }: LoopArguments): LoopWork {
  const delegate = required(body, 'body');
  const leading = delegate.type.args.length - (localInit ? 2 : 0);
  return {
    localInit,
    localFinally,
    body: ({ value, index }, state, local) =>
      invoke(delegate, ...[value, state, BigInt(index)].slice(0, leading), ...(localInit ? [local] : [])),
  };
}

function runLoop(api: string, feed: Feed, work: LoopWork, named: LoopArguments): Routine<Loop> {
  return new Loop(api, feed, work, optionsArgument(named.parallelOptions)).run();
}

function forRange(named: LoopArguments): Routine<Loop> {
  return runLoop('Parallel.For', rangeFeed(named.fromInclusive, named.toExclusive), workOf(named), named);
}

function* forEach(named: LoopArguments): Routine<Loop> {
  const api = 'Parallel.ForEach';
  const source = named.source instanceof Partitioner ? named.source.source : named.source;
  return yield* runLoop(api, yield* sequenceFeed(source, api), workOf(named), named);
}

function* invokeAll(named: LoopArguments): Routine {
  const api = 'Parallel.Invoke';
  const work: LoopWork = { body: ({ value }) => invoke(value as DelegateObject), survivesExceptions: true };
  yield* runLoop(api, yield* sequenceFeed(required(named.actions, 'actions'), api), work, named);
}

function asyncLoopMembers(
  name: string,
  item: string,
  source: string,
  open: (named: LoopArguments, token: TokenObject, api: string) => Routine<AwaitingFeed>,
): Members {
  const api = `Parallel.${name}`;
  const lists = combinations(
    [source],
    ['', TOKEN, OPTIONS],
    [`Func<${item}, CancellationToken, ValueTask> body`],
  );
  return namedOverloads(
    `static Task ${name}<${item}>`,
    lists,
    (named: LoopArguments): Routine<TaskObject> => {
      const options = optionsArgument(named.parallelOptions);
      options.token = named.cancellationToken ?? options.token;
      return runAsyncLoop(api, (token) => open(named, token, api), named.body, options);
    },
  );
}

const MAYBE_OPTIONS = ['', OPTIONS];

function withLocals(parameters: string): string {
  return `Func<TLocal> localInit, Func<${parameters}, TLocal, TLocal> body, Action<TLocal> localFinally`;
}

function forMembers(type: 'int' | 'long'): Members {
  const range = [`${type} fromInclusive, ${type} toExclusive`];
  const stateful = `${type}, ParallelLoopState`;
  return joinMembers([
    namedOverloads(
      'static ParallelLoopResult For',
      combinations(range, MAYBE_OPTIONS, [`Action<${type}> body`, `Action<${stateful}> body`]),
      forRange,
    ),
    namedOverloads(
      'static ParallelLoopResult For<TLocal>',
      combinations(range, MAYBE_OPTIONS, [withLocals(stateful)]),
      forRange,
    ),
  ]);
}

const SEQUENCE = 'IEnumerable<TSource> source';
const PARTITIONS = 'Partitioner<TSource> source';
const STATEFUL = ['TSource, ParallelLoopState', 'TSource, ParallelLoopState, long'];

const parallelMembers = joinMembers([
  forMembers('int'),
  forMembers('long'),
  namedOverloads(
    'static ParallelLoopResult ForEach<TSource>',
    combinations(
      [SEQUENCE],
      MAYBE_OPTIONS,
      ['TSource', ...STATEFUL].map((parameters) => `Action<${parameters}> body`),
    ),
    forEach,
  ),
  namedOverloads(
    'static ParallelLoopResult ForEach<TSource, TLocal>',
    combinations([SEQUENCE], MAYBE_OPTIONS, STATEFUL.map(withLocals)),
    forEach,
  ),
  namedOverloads(
    'static ParallelLoopResult ForEach<TSource>',
    combinations([PARTITIONS], MAYBE_OPTIONS, ['Action<TSource> body', `Action<${STATEFUL[0]}> body`]),
    forEach,
  ),
  namedOverloads(
    'static ParallelLoopResult ForEach<TSource, TLocal>',
    combinations([PARTITIONS], MAYBE_OPTIONS, [withLocals(STATEFUL[0])]),
    forEach,
  ),
  namedOverloads('static void Invoke', combinations(MAYBE_OPTIONS, ['params Action[] actions']), invokeAll),
  asyncLoopMembers('ForAsync', 'T', 'T fromInclusive, T toExclusive', ({ fromInclusive, toExclusive }) =>
    settle(awaitingFeed(rangeFeed(fromInclusive, toExclusive))),
  ),
  asyncLoopMembers(
    'ForEachAsync',
    'TSource',
    SEQUENCE,
    function* ({ source }, _, api): Routine<AwaitingFeed> {
      return awaitingFeed(yield* sequenceFeed(source, api));
    },
  ),
  asyncLoopMembers('ForEachAsync', 'TSource', 'IAsyncEnumerable<TSource> source', ({ source }, token, api) =>
    asyncSequenceFeed(source, token, api),
  ),
]);

function lowestBreakOf({ lowestBreak }: Loop): bigint | null {
  return lowestBreak === null ? null : BigInt(lowestBreak);
}

const SYNCHRONISING = { access: 'synchronising' } as const;

export const parallelTypes: readonly TypeDeclaration[] = [
  declareType(TASKS, 'static class Parallel', parallelMembers, SYNCHRONISING),
  loopOptionsType,
  declareType(
    TASKS,
    'class ParallelLoopState',
    {
      'void Break()': ({ loop, index }: LoopState) => loop.breakAt(index),
      'void Stop()': ({ loop }: LoopState) => loop.stop(),
      'bool IsStopped { get; }': ({ loop }: LoopState) => loop.isStopped,
      'bool IsExceptional { get; }': ({ loop }: LoopState) => loop.exceptions.length > 0,
      'bool ShouldExitCurrentIteration { get; }': ({ loop, index }: LoopState) => loop.shouldExit(index),
      'long? LowestBreakIteration { get; }': ({ loop }: LoopState) => lowestBreakOf(loop),
    },
    SYNCHRONISING,
  ),
  declareType(TASKS, 'struct ParallelLoopResult', {
    'bool IsCompleted { get; }': (self: Loop | null) =>
      self !== null && !self.isStopped && self.lowestBreak === null,
    'long? LowestBreakIteration { get; }': (self: Loop | null) => self && lowestBreakOf(self),
  }),
];
