import { INFINITE, machine, type Routine } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import { abstract, stored } from '../../library/members';
import {
  combinations,
  family,
  type Members,
  namedOverloads,
  OPTIONAL_TOKEN,
  TOKEN,
} from '../../library/overloads';
import {
  argumentOutOfRange,
  boolType,
  defaultValue,
  type DelegateObject,
  DotnetObject,
  exception,
  type ExceptionObject,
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
import { Block, type Link, Options, type Receiver, UNBOUNDED } from './block';
import { BatchBlock, ExecutionBlock, NullTarget, type Work } from './working-blocks';

const DATAFLOW = 'System.Threading.Tasks.Dataflow';
const SYNCHRONISING = { access: 'synchronising' } as const;

/** What the methods of blocks take between them. */
interface Arguments {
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

function optionsOf(given: Options | null | undefined, name = 'dataflowBlockOptions'): Options {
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

function* linkTo(named: Arguments): Routine<Unlinker> {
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

const SOURCE = 'this ISourceBlock<TOutput> source';
const RECEIVABLE = 'this IReceivableSourceBlock<TOutput> source';
const TARGET_AND_ITEM = 'this ITargetBlock<TInput> target, TInput item';
const LINK = `${SOURCE}, ITargetBlock<TOutput> target`;
const PREDICATE = 'Predicate<TOutput> predicate';
const RECEIVE_LISTS = combinations([SOURCE], ['', 'TimeSpan timeout'], ['', TOKEN]);

const extensions: Members = {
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
  *[`static bool TryReceive<TOutput>(${RECEIVABLE}, out TOutput item)`](
    source: Block | null,
    item: Ref,
    { TOutput }: Arguments['types'],
  ): Routine<boolean> {
    const taken = yield* required(source, 'source').tryTake();
    item.set(taken ? taken.value : defaultValue(TOutput));
    return taken !== undefined;
  },
  'static ITargetBlock<TInput> NullTarget<TInput>()': ({ TInput }: Arguments['types']) =>
    new NullTarget(libraryType('BufferBlock', TInput), optionsOf(undefined)),
};

const linkSignature = (item: string): string[] => [
  `ITargetBlock<${item}> target, DataflowLinkOptions linkOptions`,
];

function declareBlock(
  header: string,
  input: string,
  output: string | null,
  members: Members,
): TypeDeclaration {
  const bases = output
    ? `IPropagatorBlock<${input}, ${output}>, IReceivableSourceBlock<${output}>`
    : `ITargetBlock<${input}>`;
  return declareType(
    DATAFLOW,
    `sealed class ${header} : ${bases}`,
    {
      'Task Completion { get; }': (self: Block) => self.completion.show(),
      'void Complete()': (self: Block) => self.close(),
      'void IDataflowBlock.Fault(Exception exception)': (self: Block, error: ExceptionObject | null) =>
        self.close(required(error, 'exception')),
      ...(output && namedOverloads('IDisposable LinkTo', linkSignature(output), linkTo)),
      ...members,
    },
    SYNCHRONISING,
  );
}

const countOutput = (self: Block): number => self.output.size;

/** `delegates` are the plain and the async parameter of its constructors. */
function executionMembers(name: string, gives: Work['gives'], delegates: readonly string[]): Members {
  const parameter = gives === 'none' ? 'action' : 'transform';
  return {
    ...family(delegates, (type) =>
      constructors(
        name,
        `${type} ${parameter}`,
        'Execution',
        (blockType, options, delegate: DelegateObject | null) =>
          new ExecutionBlock(blockType, options, {
            delegate: required(delegate, parameter),
            isAsync: type !== delegates[0],
            gives,
          }),
      ),
    ),
    'int InputCount { get; }': (self: ExecutionBlock) => self.input.size,
    ...(gives !== 'none' && { 'int OutputCount { get; }': countOutput }),
  };
}

/** With and without options, after the one `parameter` that the block may have of its own. */
function constructors<T>(
  name: string,
  parameter: string,
  optionsPrefix: string,
  create: (type: RuntimeType, options: Options, argument: T) => Block,
): Members {
  return family(
    combinations([parameter], ['', `${optionsPrefix}DataflowBlockOptions dataflowBlockOptions`]),
    (list) => ({
      [`${name}(${list})`]: (...values: unknown[]) => {
        const types = Object.values(values.pop() as Arguments['types']);
        const options = optionsOf(values[parameter ? 1 : 0] as Options | null | undefined);
        return create(libraryType(name, ...types), options, values[0] as T);
      },
    }),
  );
}

function createBatch(type: RuntimeType, options: Options, batchSize: number): Block {
  const { BoundedCapacity: capacity } = options;
  if (batchSize < 1 || (capacity !== UNBOUNDED && capacity < batchSize))
    throw argumentOutOfRange('batchSize');
  return new BatchBlock(type, options, batchSize);
}

function limit(name: 'BoundedCapacity' | 'MaxDegreeOfParallelism'): Members {
  const set = (self: Options, value: number): void => {
    if (value < 1 && value !== UNBOUNDED) throw argumentOutOfRange('value');
    self[name] = value;
  };
  return { [`int ${name} { get; set; }`]: { ...stored<Options>(name), set } };
}

function declareOptions(name: string, base: string, members: Members = {}): TypeDeclaration {
  return declareType(DATAFLOW, `class ${name}${base}`, {
    [`${name}()`]: () => new Options(libraryType(name)),
    ...members,
  });
}

export const dataflowTypes: readonly TypeDeclaration[] = [
  declareType(
    DATAFLOW,
    'interface IDataflowBlock',
    abstract('Task Completion { get; }', 'void Complete()', 'void Fault(Exception exception)'),
  ),
  declareType(DATAFLOW, 'interface ITargetBlock<in TInput> : IDataflowBlock'),
  declareType(
    DATAFLOW,
    'interface ISourceBlock<out TOutput> : IDataflowBlock',
    abstract(`IDisposable LinkTo(${linkSignature('TOutput')})`),
  ),
  declareType(DATAFLOW, 'interface IReceivableSourceBlock<TOutput> : ISourceBlock<TOutput>'),
  declareType(
    DATAFLOW,
    'interface IPropagatorBlock<in TInput, out TOutput> : ITargetBlock<TInput>, ISourceBlock<TOutput>',
  ),
  declareType(DATAFLOW, 'static class DataflowBlock', extensions, SYNCHRONISING),
  declareBlock('ActionBlock<TInput>', 'TInput', null, {
    ...executionMembers('ActionBlock', 'none', ['Action<TInput>', 'Func<TInput, Task>']),
    'bool Post(TInput item)': (self: Block, item: unknown) => self.post(item),
  }),
  declareBlock(
    'TransformBlock<TInput, TOutput>',
    'TInput',
    'TOutput',
    executionMembers('TransformBlock', 'one', ['Func<TInput, TOutput>', 'Func<TInput, Task<TOutput>>']),
  ),
  declareBlock(
    'TransformManyBlock<TInput, TOutput>',
    'TInput',
    'TOutput',
    executionMembers('TransformManyBlock', 'many', [
      'Func<TInput, IEnumerable<TOutput>>',
      'Func<TInput, Task<IEnumerable<TOutput>>>',
    ]),
  ),
  declareBlock('BufferBlock<T>', 'T', 'T', {
    ...constructors('BufferBlock', '', '', (type, options) => new Block(type, options)),
    'int Count { get; }': countOutput,
  }),
  declareBlock('BatchBlock<T>', 'T', 'T[]', {
    ...constructors('BatchBlock', 'int batchSize', 'Grouping', createBatch),
    'int BatchSize { get; }': (self: BatchBlock) => self.batchSize,
    'int OutputCount { get; }': countOutput,
    'void TriggerBatch()': (self: BatchBlock) => self.trigger(),
  }),
  declareOptions('DataflowBlockOptions', '', {
    'const int Unbounded = -1': null,
    ...limit('BoundedCapacity'),
    'bool EnsureOrdered { get; set; }': stored<Options>('EnsureOrdered'),
    'CancellationToken CancellationToken { get; set; }': stored<Options>('CancellationToken'),
  }),
  declareOptions('ExecutionDataflowBlockOptions', ' : DataflowBlockOptions', limit('MaxDegreeOfParallelism')),
  declareOptions('GroupingDataflowBlockOptions', ' : DataflowBlockOptions'),
  declareOptions('DataflowLinkOptions', '', {
    'bool PropagateCompletion { get; set; }': stored<Options>('PropagateCompletion'),
  }),
];
