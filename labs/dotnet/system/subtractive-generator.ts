const MODULUS = 0x7fffffff;
const SEED_BASE = 161_803_398;
const LAG = 55;

/** Knuth's subtractive generator, with the constants that make it give a seeded Random's sequence. */
export class SubtractiveGenerator {
  private readonly table = new Int32Array(LAG + 1);
  private position = 0;
  private partner = 21;

  constructor(seed: number) {
    const { table } = this;
    let previous = SEED_BASE - Math.min(Math.abs(seed), MODULUS);
    let current = 1;
    table[LAG] = previous;
    for (let step = 1; step < LAG; step++) {
      table[(21 * step) % LAG] = current;
      [previous, current] = [current, subtract(previous, current)];
    }
    for (let pass = 0; pass < 4; pass++) {
      for (let slot = 1; slot <= LAG; slot++)
        table[slot] = subtract(table[slot], table[1 + ((slot + 30) % LAG)]);
    }
  }

  /** An integer from 0 up to but excluding int.MaxValue. */
  next(): number {
    this.position = (this.position % LAG) + 1;
    this.partner = (this.partner % LAG) + 1;
    const sample = subtract(this.table[this.position], this.table[this.partner]);
    return (this.table[this.position] = Math.min(sample, MODULUS - 1));
  }

  fraction(): number {
    return this.next() * (1 / MODULUS);
  }

  /** A fraction fine enough for a range wider than int.MaxValue. */
  wideFraction(): number {
    const sample = this.next();
    const signed = this.next() % 2 === 0 ? -sample : sample;
    return (signed + MODULUS - 1) / (2 * MODULUS - 1);
  }
}

function subtract(left: number, right: number): number {
  const difference = (left - right) | 0;
  return difference < 0 ? difference + MODULUS : difference;
}
