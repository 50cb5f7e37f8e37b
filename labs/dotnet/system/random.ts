import { RunLocal, machine } from '../kernel';
import { declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import {
  type ArrayObject,
  DotnetObject,
  argumentOutOfRange,
  libraryType,
  required,
  newArray,
} from '../objects';
import { nonNegative } from './arguments';
import { INT64 } from './numeric-kinds';
import { type Slice, sliceOver } from './slice';
import { SubtractiveGenerator } from './subtractive-generator';

const RANDOM = libraryType('Random');
const INT_MAX = 0x7fffffff;
const WIDEST_DRAW = 2 ** 32;

/** Without a seed its numbers are the chooser's, so the checker can explore them. */
class Random extends DotnetObject {
  seeded: SubtractiveGenerator | null = null;

  constructor() {
    super(RANDOM);
  }

  /** The seeded generator, about to be advanced. */
  get sequence(): SubtractiveGenerator | null {
    if (this.seeded) machine.changed();
    return this.seeded;
  }

  below(bound: number): number {
    const { sequence } = this;
    if (!sequence) return bound > 1 ? machine.draw(bound) : 0;
    return Math.trunc((bound > INT_MAX ? sequence.wideFraction() : sequence.fraction()) * bound);
  }

  fraction(): number {
    return this.sequence?.fraction() ?? machine.draw(WIDEST_DRAW) / WIDEST_DRAW;
  }

  belowLong(bound: bigint): bigint {
    if (!this.seeded && bound <= WIDEST_DRAW) return BigInt(this.below(Number(bound)));
    if (bound <= 1n) return 0n;
    const spareBits = BigInt(64 - (bound - 1n).toString(2).length);
    const sequence = this.sequence ?? drawSequence();
    const bits = (count: number): bigint => BigInt(Math.trunc(sequence.fraction() * 2 ** count));
    for (;;) {
      const candidate = (bits(22) | (bits(22) << 22n) | (bits(20) << 44n)) >> spareBits;
      if (candidate < bound) return candidate;
    }
  }
}

/** Many numbers for the price of one choice. */
function drawSequence(): SubtractiveGenerator {
  return new SubtractiveGenerator(machine.draw(INT_MAX));
}

function checkOrder(least: number | bigint, most: number | bigint): void {
  if (least > most) throw argumentOutOfRange('minValue', "'minValue' cannot be greater than maxValue.");
}

function fillBytes(self: Random, buffer: Slice): void {
  const sequence = self.sequence ?? drawSequence();
  buffer.write(Array.from({ length: buffer.length }, () => sequence.next() & 0xff));
}

/** Fisher and Yates's shuffle, in place. */
export function shuffled<T>(items: T[], below: (bound: number) => number): T[] {
  for (let index = 0; index < items.length - 1; index++) {
    const other = index + below(items.length - index);
    [items[index], items[other]] = [items[other], items[index]];
  }
  return items;
}

function shuffle(self: Random, values: Slice): void {
  values.write(shuffled(values.toItems(), (bound) => self.below(bound)));
}

const shared = new RunLocal(() => new Random());

export const randomType = declareType(
  'System',
  'class Random',
  overloads({
    'Random(~int Seed)': (self: Random, seed?: number) => {
      if (seed !== undefined) self.seeded = new SubtractiveGenerator(seed);
    },
    'static Random Shared { get; }': () => shared.value,
    'int Next()': (self: Random) => self.sequence?.next() ?? machine.draw(INT_MAX),
    'int Next(int maxValue)': (self: Random, most: number) => self.below(nonNegative(most, 'maxValue')),
    'int Next(int minValue, int maxValue)': (self: Random, least: number, most: number) => {
      checkOrder(least, most);
      return least + self.below(most - least);
    },
    'long NextInt64(~long maxValue)': (self: Random, most = INT64.most) => {
      nonNegative(Number(most), 'maxValue');
      return self.belowLong(most);
    },
    'long NextInt64(long minValue, long maxValue)': (self: Random, least: bigint, most: bigint) => {
      checkOrder(least, most);
      return least + self.belowLong(most - least);
    },
    'double NextDouble()': (self: Random) => self.fraction(),
    'float NextSingle()': (self: Random) => Math.min(Math.fround(self.fraction()), 1 - 2 ** -24),
    'void NextBytes(Span<byte> buffer)': fillBytes,
    'void NextBytes(byte[] buffer)': (self: Random, buffer: ArrayObject | null) =>
      fillBytes(self, sliceOver('Span', required(buffer, 'buffer'))),
    'T[] GetItems<T>(T[] choices, int length)': (
      self: Random,
      choices: ArrayObject | null,
      length: number,
    ) => {
      const { items, elementType } = required(choices, 'choices');
      const picks = newArray(elementType, nonNegative(length, 'length'));
      picks.items.forEach((_, index) => (picks.items[index] = items[self.below(items.length)]));
      return picks;
    },
    'void Shuffle<T>(Span<T> values)': shuffle,
    'void Shuffle<T>(T[] values)': (self: Random, values: ArrayObject | null) =>
      shuffle(self, sliceOver('Span', required(values, 'values'))),
  }),
  { create: () => new Random() },
);
