import { machine, type Routine } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import {
  argumentOutOfRange,
  defaultValue,
  type DelegateObject,
  DotnetObject,
  exception,
  type ExceptionObject,
  libraryType,
  type Ref,
  required,
  type RuntimeType,
} from '../../objects';
import { declareException } from '../../objects/declarations/exceptions';
import { asyncIterable, yieldAsync } from '../awaiting/async-iterator';
import { awaitValue } from '../awaiting/awaitable';
import { withoutContext } from '../awaiting/value-task';
import type { TokenObject } from '../cancellation/token';
import { type Members, OPTIONAL_TOKEN } from '../../library/overloads';
import { type ChannelEnd, ChannelObject, FULL_MODES } from './channel';
import { type Comparer, comparisonOf } from '../../collections/comparers';

const CHANNELS = 'System.Threading.Channels';
const SYNCHRONISING = { access: 'synchronising' } as const;

interface Item {
  readonly T: RuntimeType;
}

/** SingleWriter is a promise that lets .NET go faster, and changes nothing here. */
class Options extends DotnetObject {
  SingleReader = false;
  SingleWriter = false;
  AllowSynchronousContinuations = false;
  Capacity = Infinity;
  FullMode = 0;
  Comparer: Comparer = null;
}

function option(type: string, name: keyof Omit<Options, keyof DotnetObject>): Members {
  const set = (self: Options, value: unknown): void => void Object.assign(self, { [name]: value });
  return { [`${type} ${name} { get; set; }`]: { get: (self: Options) => self[name], set } };
}

function checkCapacity(capacity: number): number {
  if (capacity < 0) throw argumentOutOfRange('capacity');
  return capacity;
}

function create(options: Options | null, itemDropped: DelegateObject | null, { T }: Item): ChannelObject {
  const { Capacity, FullMode, AllowSynchronousContinuations, SingleReader } = required(options, 'options');
  const fullMode = FULL_MODES[FullMode];
  return new ChannelObject(T, {
    capacity: Capacity,
    fullMode,
    allowsInlining: AllowSynchronousContinuations,
    itemDropped,
    hasOneReader: SingleReader && Capacity === Infinity,
  });
}

function createPrioritized(options: Options | null, { T }: Item): ChannelObject {
  const { AllowSynchronousContinuations: allowsInlining, Comparer } = required(options, 'options');
  return new ChannelObject(T, {
    capacity: Infinity,
    fullMode: 'Wait',
    allowsInlining,
    itemDropped: null,
    order: comparisonOf(Comparer),
  });
}

const prioritizedOptions = ({ T }: Item): Options =>
  new Options(libraryType('UnboundedPrioritizedChannelOptions', T));

function createPlain(capacity: number, { T }: Item): ChannelObject {
  return new ChannelObject(T, {
    capacity: checkCapacity(capacity),
    fullMode: 'Wait',
    allowsInlining: false,
    itemDropped: null,
  });
}

function giveOut(found: { readonly value: unknown } | undefined, item: Ref, { T }: Item): boolean {
  item.set(found ? found.value : defaultValue(T));
  return found !== undefined;
}

const READ_ALL = 'ChannelReader.ReadAllAsync';

function* readEach({ channel }: ChannelEnd, token: TokenObject): Routine {
  machine.enter({ label: READ_ALL, role: 'library' });
  while (yield* awaitValue(withoutContext(yield* channel.waitToRead(token)))) {
    for (let taken = yield* channel.tryRead(READ_ALL); taken; taken = yield* channel.tryRead(READ_ALL)) {
      if (yield* yieldAsync(taken.value)) return;
    }
  }
}

function readAll(end: ChannelEnd, argument: TokenObject): DotnetObject {
  return asyncIterable(end.channel.itemType, READ_ALL, (token) => readEach(end, token), argument);
}

const readerMembers: Members = {
  'Task Completion { get; }': ({ channel }: ChannelEnd) => channel.completion.show(),
  'int Count { get; }': ({ channel }: ChannelEnd) => {
    if (channel.plan.hasOneReader) throw exception('NotSupportedException');
    return channel.items.size;
  },
  'bool CanCount { get; }': ({ channel }: ChannelEnd) => !channel.plan.hasOneReader,
  'bool CanPeek { get; }': () => true,
  *'bool TryRead(out T item)'({ channel }: ChannelEnd, item: Ref, types: Item): Routine<boolean> {
    return giveOut(yield* channel.tryRead('ChannelReader.TryRead'), item, types);
  },
  'bool TryPeek(out T item)': ({ channel }: ChannelEnd, item: Ref, types: Item) =>
    giveOut(channel.peek(), item, types),
  [`ValueTask<T> ReadAsync(${OPTIONAL_TOKEN})`]: ({ channel }: ChannelEnd, token: TokenObject) =>
    channel.read(token),
  [`ValueTask<bool> WaitToReadAsync(${OPTIONAL_TOKEN})`]: ({ channel }: ChannelEnd, token: TokenObject) =>
    channel.waitToRead(token),
  [`IAsyncEnumerable<T> ReadAllAsync(${OPTIONAL_TOKEN})`]: readAll,
};

const writerMembers: Members = {
  'bool TryWrite(T item)': ({ channel }: ChannelEnd, item: unknown) =>
    channel.tryWrite(item, 'ChannelWriter.TryWrite'),
  [`ValueTask WriteAsync(T item, ${OPTIONAL_TOKEN})`]: (
    { channel }: ChannelEnd,
    item: unknown,
    token: TokenObject,
  ) => channel.write(item, token),
  [`ValueTask<bool> WaitToWriteAsync(${OPTIONAL_TOKEN})`]: ({ channel }: ChannelEnd, token: TokenObject) =>
    channel.waitToWrite(token),
  'bool TryComplete(Exception? error = null)': ({ channel }: ChannelEnd, error: ExceptionObject | null) =>
    channel.tryComplete(error),
  *'void Complete(Exception? error = null)'({ channel }: ChannelEnd, error: ExceptionObject | null): Routine {
    if (!(yield* channel.tryComplete(error))) throw exception('ChannelClosedException');
  },
};

const readerOf = (self: ChannelObject): ChannelEnd => self.reader;
const writerOf = (self: ChannelObject): ChannelEnd => self.writer;

export const channelTypes: readonly TypeDeclaration[] = [
  declareType(CHANNELS, 'static class Channel', {
    'static Channel<T> CreateUnbounded<T>()': (types: Item) => createPlain(Infinity, types),
    'static Channel<T> CreateUnbounded<T>(UnboundedChannelOptions options)': (
      options: Options | null,
      types: Item,
    ) => create(options, null, types),
    'static Channel<T> CreateUnboundedPrioritized<T>()': (types: Item) =>
      createPrioritized(prioritizedOptions(types), types),
    'static Channel<T> CreateUnboundedPrioritized<T>(UnboundedPrioritizedChannelOptions<T> options)':
      createPrioritized,
    'static Channel<T> CreateBounded<T>(int capacity)': createPlain,
    'static Channel<T> CreateBounded<T>(BoundedChannelOptions options)': (
      options: Options | null,
      types: Item,
    ) => create(options, null, types),
    'static Channel<T> CreateBounded<T>(BoundedChannelOptions options, Action<T>? itemDropped)': create,
  }),
  declareType(CHANNELS, 'abstract class Channel<TWrite, TRead>', {
    'ChannelReader<TRead> Reader { get; }': readerOf,
    'ChannelWriter<TWrite> Writer { get; }': writerOf,
    'static implicit operator ChannelReader<TRead>(Channel<TWrite, TRead> channel)': readerOf,
    'static implicit operator ChannelWriter<TWrite>(Channel<TWrite, TRead> channel)': writerOf,
  }),
  declareType(CHANNELS, 'abstract class Channel<T> : Channel<T, T>'),
  declareType(CHANNELS, 'abstract class ChannelReader<T>', readerMembers, SYNCHRONISING),
  declareType(CHANNELS, 'abstract class ChannelWriter<T>', writerMembers, SYNCHRONISING),
  declareType(CHANNELS, `enum BoundedChannelFullMode { ${FULL_MODES.join(', ')} }`),
  declareType(CHANNELS, 'abstract class ChannelOptions', {
    ...option('bool', 'SingleReader'),
    ...option('bool', 'SingleWriter'),
    ...option('bool', 'AllowSynchronousContinuations'),
  }),
  declareType(CHANNELS, 'sealed class UnboundedChannelOptions : ChannelOptions', {
    'UnboundedChannelOptions()': () => new Options(libraryType('UnboundedChannelOptions')),
  }),
  declareType(CHANNELS, 'sealed class UnboundedPrioritizedChannelOptions<T> : ChannelOptions', {
    'UnboundedPrioritizedChannelOptions()': prioritizedOptions,
    ...option('IComparer<T>', 'Comparer'),
  }),
  declareType(CHANNELS, 'sealed class BoundedChannelOptions : ChannelOptions', {
    'BoundedChannelOptions(int capacity)': (capacity: number) =>
      Object.assign(new Options(libraryType('BoundedChannelOptions')), { Capacity: checkCapacity(capacity) }),
    ...option('int', 'Capacity'),
    ...option('BoundedChannelFullMode', 'FullMode'),
  }),
  declareException(
    CHANNELS,
    'ChannelClosedException',
    'InvalidOperationException',
    'The channel has been closed.',
  ),
];
