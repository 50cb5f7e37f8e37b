import { INFINITE, machine, type Routine } from '../../kernel';
import { combinations, type Members, namedOverloads, OPTIONAL_TOKEN, TOKEN } from '../../library/overloads';
import {
  boolType,
  defaultValue,
  type DelegateObject,
  DotnetObject,
  exception,
  hiddenType,
  libraryType,
  type Ref,
  required,
  type RuntimeType,
} from '../../objects';
import type { TimeSpan } from '../../system/time-span';
import { asyncIterable, yieldAsync } from '../awaiting/async-iterator';
import { awaitValue } from '../awaiting/awaitable';
import { valueTaskFrom, withoutContext } from '../awaiting/value-task';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { faulted, succeeded } from '../outcome';
import { startPoolTimer } from '../pool-callbacks';
import type { TaskObject } from '../task';
import { timerLength } from '../timeouts';
import { waitForResult } from '../waiting';
import { Block, type Link, Options, type Receiver } from './block';
import { NullTarget } from './working-blocks';

export const DATAFLOW = 'System.Threading.Tasks.Dataflow';

/** What the methods of blocks take between them. */
export interface Arguments {
  readonly self?: Block;
  readonly source?: Block | null;
  readonly target?: Block | null;
  readonly item?: unknown;
  readonly predicate?: DelegateObject | null;
  readonly timeout?: TimeSpan;
  readonly cancellationToken?: TokenObject;
  readonly linkOptions?: Options | null;
  readonly types: Readonly<Record<string, RuntimeType>>;
}

const TAKING: Receiver = {
  takes: true,
  answer: (item) =>
    item
      ? succeeded(item.value)
      : faulted([
          exception('InvalidOperationException', 'The source completed without providing data to receive.'),
        ]),
};
const WATCHING: Receiver = { takes: false, answer: (item) => succeeded(item !== undefined) };

const sourceOf = ({ self, source }: Arguments): Block => required(self ?? source ?? null, 'source');
const targetOf = ({ target }: Arguments): Block => required(target ?? null, 'target');

export function optionsOf(given: Options | null | undefined, name = 'dataflowBlockOptions'): Options {
  return given === undefined ? new Options(libraryType('DataflowBlockOptions')) : required(given, name);
}

const UNLINKER = hiddenType(DATAFLOW, 'class Disposable : IDisposable', {
  'void Dispose()': ({ source, link }: Unlinker) => void source.links.delete(link),
});

class Unlinker extends DotnetObject {
  constructor(
    readonly source: Block,
    readonly link: Link,
  ) {
    super(UNLINKER);
  }
}

export function* linkTo(named: Arguments): Routine<Unlinker> {
  const source = sourceOf(named);
  const link = {
    target: targetOf(named),
    propagatesCompletion: optionsOf(named.linkOptions, 'linkOptions').PropagateCompletion,
    predicate: named.predicate === undefined ? null : required(named.predicate, 'predicate'),
  };
  yield* source.link(link);
  return new Unlinker(source, link);
}

function* receiveAsync(named: Arguments): Routine<TaskObject> {
  const source = sourceOf(named);
  const limit = named.timeout ? timerLength(named.timeout, 'timeout', null) : INFINITE;
  const task = yield* source.receive(named.types.TOutput, TAKING, named.cancellationToken ?? NO_TOKEN);
  if (limit === INFINITE || task.isCompleted) return task;
  const timer = startPoolTimer('ReceiveAsync', limit, 'No item came in time.', () =>
    source.giveUp(task, faulted([exception('TimeoutException')])),
  );
  task.cleanUpWith(() => timer.cancel());
  return task;
}

function* receive(named: Arguments): Routine<unknown> {
  named.cancellationToken?.throwIfCancellationRequested();
  const task = yield* receiveAsync(named);
  try {
    return yield* waitForResult(task, 'DataflowBlock.Receive');
  } catch (thrown) {
    if (task.outcome?.kind === 'canceled') named.cancellationToken?.throwIfCancellationRequested();
    throw thrown;
  }
}

function receiveAll(named: Arguments): DotnetObject {
  const label = 'DataflowBlock.ReceiveAllAsync';
  const source = sourceOf(named);
  function* body(token: TokenObject): Routine {
    machine.enter({ label, role: 'library' });
    while (
      yield* awaitValue(withoutContext(valueTaskFrom(yield* source.receive(boolType, WATCHING, token))))
    ) {
      for (let taken = yield* source.tryTake(); taken; taken = yield* source.tryTake()) {
        if (yield* yieldAsync(taken.value)) return;
      }
    }
  }
  return asyncIterable(named.types.TOutput, label, body, named.cancellationToken);
}

function* tryReceive(source: Block, item: Ref, type: RuntimeType): Routine<boolean> {
  const taken = yield* source.tryTake();
  item.set(taken ? taken.value : defaultValue(type));
  return taken !== undefined;
}

const SOURCE = 'this ISourceBlock<TOutput> source';
const RECEIVABLE = 'this IReceivableSourceBlock<TOutput> source';
const TARGET_AND_ITEM = 'this ITargetBlock<TInput> target, TInput item';
const LINK = `${SOURCE}, ITargetBlock<TOutput> target`;
const PREDICATE = 'Predicate<TOutput> predicate';
const RECEIVE_LISTS = combinations([SOURCE], ['', 'TimeSpan timeout'], ['', TOKEN]);

export const extensions: Members = {
  ...namedOverloads('static bool Post<TInput>', [TARGET_AND_ITEM], (named: Arguments) =>
    targetOf(named).post(named.item),
  ),
  ...namedOverloads(
    'static Task<bool> SendAsync<TInput>',
    combinations([TARGET_AND_ITEM], ['', TOKEN]),
    (named: Arguments) => targetOf(named).send(named.item, named.cancellationToken ?? NO_TOKEN),
  ),
  ...namedOverloads(
    'static IDisposable LinkTo<TOutput>',
    combinations([LINK], ['', PREDICATE, `DataflowLinkOptions linkOptions, ${PREDICATE}`]),
    linkTo,
  ),
  ...namedOverloads('static Task<TOutput> ReceiveAsync<TOutput>', RECEIVE_LISTS, receiveAsync),
  ...namedOverloads('static TOutput Receive<TOutput>', RECEIVE_LISTS, receive),
  ...namedOverloads(
    'static Task<bool> OutputAvailableAsync<TOutput>',
    combinations([SOURCE], ['', TOKEN]),
    (named: Arguments) => sourceOf(named).receive(boolType, WATCHING, named.cancellationToken ?? NO_TOKEN),
  ),
  ...namedOverloads(
    'static IAsyncEnumerable<TOutput> ReceiveAllAsync<TOutput>',
    [`${RECEIVABLE}, ${OPTIONAL_TOKEN}`],
    receiveAll,
  ),
  [`static bool TryReceive<TOutput>(${RECEIVABLE}, out TOutput item)`]: (
    source: Block | null,
    item: Ref,
    { TOutput }: Arguments['types'],
  ) => tryReceive(required(source, 'source'), item, TOutput),
  'static ITargetBlock<TInput> NullTarget<TInput>()': ({ TInput }: Arguments['types']) =>
    new NullTarget(libraryType('BufferBlock', TInput), optionsOf(undefined)),
};
