import { DotnetObject, type ExceptionObject, exception, libraryType } from '../objects';
import { formatScaled } from './formatting/numbers';
import { Rounding, divideRounding } from './rounding';
import { INVARIANT } from './globalization/culture';

const DECIMAL = libraryType('decimal');
const MOST_UNITS = 2n ** 96n - 1n;
const MOST_SCALE = 28;

/** `units` / 10^`scale`. The scale is part of the value: 1.50 prints differently from 1.5. */
export class Decimal extends DotnetObject {
  private constructor(
    readonly units: bigint,
    readonly scale: number,
  ) {
    super(DECIMAL);
  }

  /** Takes plain or scientific notation, already known to be well formed. */
  static parse(text: string): Decimal {
    const [mantissa, exponent = '0'] = text.split(/e/i);
    const [whole, fraction = ''] = mantissa.split('.');
    const scale = Math.min(Math.max(fraction.length - Number(exponent), -100), mantissa.length + 100);
    return Decimal.nearest(BigInt(whole + fraction) * power(-scale), power(scale), Math.max(scale, 0));
  }

  static fromInteger(value: number | bigint): Decimal {
    return new Decimal(BigInt(value), 0);
  }

  /** Keeps only the digits that a double is sure of. */
  static fromDouble(value: number, significantDigits = 15): Decimal {
    if (!Number.isFinite(value)) throw overflow();
    return Decimal.parse(value.toExponential(significantDigits - 1)).trimmed(0);
  }

  static fromSingle(value: number): Decimal {
    return Decimal.fromDouble(value, 7);
  }

  /** The fraction, at the wanted scale or the finest one below it that fits. */
  private static nearest(numerator: bigint, denominator: bigint, wantedScale: number): Decimal {
    for (let scale = Math.min(wantedScale, MOST_SCALE); scale >= 0; scale--) {
      const units = divideRounding(numerator * power(scale), denominator, Rounding.ToEven);
      if (units <= MOST_UNITS && units >= -MOST_UNITS) return new Decimal(units, scale);
    }
    throw overflow();
  }

  add(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return Decimal.nearest(this.unitsAt(scale) + other.unitsAt(scale), power(scale), scale);
  }

  subtract(other: Decimal): Decimal {
    return this.add(other.negate());
  }

  multiply(other: Decimal): Decimal {
    const scale = this.scale + other.scale;
    return Decimal.nearest(this.units * other.units, power(scale), scale);
  }

  divide(other: Decimal): Decimal {
    if (other.units === 0n) throw exception('DivideByZeroException');
    const sign = other.units < 0n ? -1n : 1n;
    const numerator = sign * this.units * power(other.scale);
    const denominator = sign * other.units * power(this.scale);
    const quotient = Decimal.nearest(numerator, denominator, MOST_SCALE);
    // A quotient that had to be rounded loses every trailing zero.
    const isExact = quotient.units * denominator === numerator * power(quotient.scale);
    return quotient.trimmed(isExact ? Math.max(this.scale - other.scale, 0) : 0);
  }

  remainder(other: Decimal): Decimal {
    if (other.units === 0n) throw exception('DivideByZeroException');
    if (this.abs().compareTo(other.abs()) < 0) return this;
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.unitsAt(scale) % other.unitsAt(scale), scale);
  }

  negate(): Decimal {
    return new Decimal(-this.units, this.scale);
  }

  abs(): Decimal {
    return this.units < 0n ? this.negate() : this;
  }

  round(places: number, mode: Rounding): Decimal {
    if (places >= this.scale) return this;
    return new Decimal(divideRounding(this.units, power(this.scale - places), mode), places);
  }

  compareTo(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    return Math.sign(Number(this.unitsAt(scale) - other.unitsAt(scale)));
  }

  toNumber(): number {
    return Number(this.units) / Number(power(this.scale));
  }

  /** Truncates. */
  toBigInt(): bigint {
    return this.units / power(this.scale);
  }

  override toString(): string {
    return formatScaled(this.units, this.scale, null, INVARIANT);
  }

  /** Drops trailing zeros, down to a scale. */
  trimmed(leastScale: number): Decimal {
    let { units, scale } = this as Decimal;
    for (; scale > leastScale && units % 10n === 0n; scale--) units /= 10n;
    return new Decimal(units, scale);
  }

  private unitsAt(scale: number): bigint {
    return this.units * power(scale - this.scale);
  }
}

function power(exponent: number): bigint {
  return 10n ** BigInt(Math.max(exponent, 0));
}

function overflow(): ExceptionObject {
  return exception('OverflowException', 'Value was either too large or too small for a Decimal.');
}
