/** A finite number in base ten: 0.`digits` × 10^`point`. Zero has no digits. */
export interface Digits {
  readonly negative: boolean;
  readonly digits: string;
  readonly point: number;
}

/** The digits of `units` / 10^`scale`. */
export function scaledDigits(units: bigint, scale = 0): Digits {
  const negative = units < 0n;
  const text = units === 0n ? '' : String(negative ? -units : units);
  return { negative, digits: withoutTrailingZeros(text), point: text ? text.length - scale : 0 };
}

/** The fewest digits that read back as the same double, or the same float. */
export function shortestDigits(value: number, single: boolean): Digits {
  if (!single) return fromExponential(value, Math.abs(value).toExponential());
  let fractionDigits = 0;
  while (Math.fround(Number(value.toExponential(fractionDigits))) !== value) fractionDigits++;
  return fromExponential(value, Math.abs(value).toExponential(fractionDigits));
}

/** Every digit of a double's binary value, so that it is rounded only once. */
export function exactDigits(value: number): Digits {
  let whole = value;
  let doublings = 0;
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  const exact = scaledDigits(BigInt(whole) * 5n ** BigInt(doublings), doublings);
  return { ...exact, negative: isNegative(value) };
}

/** Keeps `count` significant digits. A tie goes away from zero unless `toEven`. */
export function roundDigits(number: Digits, count: number, toEven = false): Digits {
  const { negative, digits, point } = number;
  if (count >= digits.length) return number;
  const tie = digits[count] === '5' && digits.length === count + 1;
  const staysEven = toEven && tie && Number(digits[count - 1] ?? 0) % 2 === 0;
  const kept = digits.slice(0, Math.max(count, 0));
  if (count < 0 || digits[count] < '5' || staysEven) {
    return { negative, digits: withoutTrailingZeros(kept), point: kept ? point : 0 };
  }
  const raised = String(BigInt(kept) + 1n);
  return { negative, digits: withoutTrailingZeros(raised), point: point + raised.length - kept.length };
}

export function shiftDigits(number: Digits, places: number): Digits {
  return number.digits ? { ...number, point: number.point + places } : number;
}

/** The digits before the decimal point; none if the number is below one. */
export function wholePart({ digits, point }: Digits): string {
  return point > 0 ? digits.slice(0, point).padEnd(point, '0') : '';
}

export function fractionPart({ digits, point }: Digits): string {
  return point < 0 ? '0'.repeat(-point) + digits : digits.slice(point);
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function fromExponential(value: number, text: string): Digits {
  const [mantissa, exponent] = text.split('e');
  const digits = withoutTrailingZeros(mantissa.replace('.', ''));
  return { negative: isNegative(value), digits, point: digits ? Number(exponent) + 1 : 0 };
}
