/** In the order of System.MidpointRounding. */
export enum Rounding {
  ToEven,
  AwayFromZero,
  ToZero,
  ToNegativeInfinity,
  ToPositiveInfinity,
}

/** `dividend` / `divisor`, for a positive divisor. */
export function divideRounding(dividend: bigint, divisor: bigint, mode: Rounding): bigint {
  const truncated = dividend / divisor;
  const rest = dividend % divisor;
  if (rest === 0n) return truncated;
  const step = rest < 0n ? -1n : 1n;
  const excess = 2n * rest * step - divisor;
  return movesAway(mode, rest < 0n, Number(excess), truncated % 2n !== 0n) ? truncated + step : truncated;
}

export function roundDouble(value: number, mode: Rounding = Rounding.ToEven): number {
  const truncated = Math.trunc(value);
  if (truncated === value || Number.isNaN(value)) return value;
  const excess = Math.abs(value - truncated) - 0.5;
  return movesAway(mode, value < 0, excess, truncated % 2 !== 0) ? truncated + Math.sign(value) : truncated;
}

/** `excess` has the sign of the dropped fraction minus one half. */
function movesAway(mode: Rounding, negative: boolean, excess: number, odd: boolean): boolean {
  switch (mode) {
    case Rounding.ToEven:
      return excess > 0 || (excess === 0 && odd);
    case Rounding.AwayFromZero:
      return excess >= 0;
    case Rounding.ToZero:
      return false;
    case Rounding.ToNegativeInfinity:
      return negative;
    case Rounding.ToPositiveInfinity:
      return !negative;
  }
}
