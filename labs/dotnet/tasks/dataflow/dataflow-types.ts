import { type Routine } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import { abstract, stored } from '../../library/members';
import { combinations, family, type Members, namedOverloads } from '../../library/overloads';
import {
  argumentOutOfRange,
  type DelegateObject,
  type ExceptionObject,
  libraryType,
  type Ref,
  required,
  type RuntimeType,
  unknownType,
} from '../../objects';
import { Block, Options, UNBOUNDED } from './block';
import { BatchBlock, ExecutionBlock, type Work } from './working-blocks';
import { type Arguments, DATAFLOW, extensions, linkTo, optionsOf } from './extensions';
import { BroadcastBlock, WriteOnceBlock } from './broadcast';
import { listOf } from '../../collections/list';

const SYNCHRONISING = { access: 'synchronising' } as const;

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

function* receiveAllNow(self: Block, items: Ref): Routine<boolean> {
  const taken: unknown[] = [];
  for (let item = yield* self.tryTake(); item; item = yield* self.tryTake()) taken.push(item.value);
  items.set(taken.length > 0 ? listOf(self.type.args.at(-1) ?? unknownType, taken) : null);
  return taken.length > 0;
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
    ...(gives !== 'none' && {
      'int OutputCount { get; }': countOutput,
      'bool TryReceiveAll(out IList<TOutput> items)': receiveAllNow,
    }),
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
    'bool TryReceiveAll(out IList<T> items)': receiveAllNow,
  }),
  ...Object.entries({ BroadcastBlock, WriteOnceBlock }).map(([name, Kind]) =>
    declareBlock(
      `${name}<T>`,
      'T',
      'T',
      constructors(
        name,
        'Func<T, T> cloningFunction',
        '',
        (type, options, clone: DelegateObject | null) => new Kind(type, options, clone),
      ),
    ),
  ),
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
  declareOptions('ExecutionDataflowBlockOptions', ' : DataflowBlockOptions', {
    ...limit('MaxDegreeOfParallelism'),
    'bool SingleProducerConstrained { get; set; }': stored<Options>('SingleProducerConstrained'),
  }),
  declareOptions('GroupingDataflowBlockOptions', ' : DataflowBlockOptions'),
  declareOptions('DataflowLinkOptions', '', {
    'bool PropagateCompletion { get; set; }': stored<Options>('PropagateCompletion'),
  }),
];
