import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Returns a number from 0 up to but excluding 1. */
export type Fraction = () => number;

const WARM_UP = 4;

/** Streams of one seed are independent, so reordering threads does not change what Random returns. */
export function seeded(seed: number, stream: 'order' | 'draws' | 'plans'): Fraction {
  // Nearby seeds give alike first outputs, so spread them and throw the first few away.
  const generator = xoroshiro128plus(
    Math.imul(seed + 1, 0x9e3779b1) ^ Math.imul(stream.charCodeAt(0), 0x85ebca6b),
  );
  for (let skipped = 0; skipped < WARM_UP; skipped++) generator.next();
  return () => (generator.next() >>> 0) / 2 ** 32;
}

export function below(random: Fraction, bound: number): number {
  return Math.floor(random() * bound);
}
