import { machine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { family, overloads } from '../library/overloads';
import {
  argumentOutOfRange,
  DotnetObject,
  lazySequence,
  libraryType,
  produce,
  required,
  type RuntimeType,
  type TypeArguments,
} from '../objects';
import { referenceTuple } from '../system/tuples';

const CONCURRENT = 'System.Collections.Concurrent';
const RANGES_PER_PROCESSOR = 3n;

/** Parallel loops hand out items one at a time whatever the partitioner, so it only holds the sequence. */
export class Partitioner extends DotnetObject {
  constructor(
    element: RuntimeType,
    readonly source: unknown,
  ) {
    super(libraryType('OrderablePartitioner', element));
  }
}

function ranges(bound: RuntimeType, from: bigint, to: bigint, given: bigint | null): Partitioner {
  if (to <= from) throw argumentOutOfRange('toExclusive');
  const size = given ?? ((to - from) / (BigInt(machine.settings.processors) * RANGES_PER_PROCESSOR) || 1n);
  if (size <= 0n) throw argumentOutOfRange('rangeSize');
  const element = libraryType('Tuple', bound, bound);
  const held = bound === libraryType('int') ? Number : BigInt;
  const sequence = lazySequence(element, function* () {
    for (let start = from; start < to; start += size)
      yield produce(
        referenceTuple([bound, bound], [held(start), held(start + size < to ? start + size : to)]),
      );
  });
  return new Partitioner(element, sequence);
}

const overSequence = (source: unknown, _options: unknown, { TSource }: TypeArguments): Partitioner =>
  new Partitioner(TSource, required(source, 'source'));

export const partitionerTypes: readonly TypeDeclaration[] = [
  declareType(CONCURRENT, 'abstract class Partitioner<TSource>'),
  declareType(CONCURRENT, 'abstract class OrderablePartitioner<TSource> : Partitioner<TSource>'),
  declareType(CONCURRENT, '[Flags] enum EnumerablePartitionerOptions { None, NoBuffering }'),
  declareType(
    CONCURRENT,
    'static class Partitioner',
    overloads({
      ...family(['int', 'long'], (type) => ({
        [`static OrderablePartitioner<Tuple<${type}, ${type}>> Create(${type} fromInclusive, ${type} toExclusive, ~${type} rangeSize)`]:
          (from: number, to: number, size?: number) =>
            ranges(libraryType(type), BigInt(from), BigInt(to), size === undefined ? null : BigInt(size)),
      })),
      ...family(
        [
          'IEnumerable<TSource> source, ~EnumerablePartitionerOptions partitionerOptions',
          'IList<TSource> list, bool loadBalance',
          'TSource[] array, bool loadBalance',
        ],
        (list) => ({ [`static OrderablePartitioner<TSource> Create<TSource>(${list})`]: overSequence }),
      ),
    }),
  ),
];
