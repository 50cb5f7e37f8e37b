/** No host holds an integer of more bits than twice this. */
const LONGEST_SHIFT = 2 ** 29;
/** From this size on the host multiplies by transforms, whose working space is many times the result. */
const TRANSFORM_FROM = 1_000_000;
const WORKING_SPACE = 24;

/** Not rounded, since a power would multiply the error. */
export function bytesOfInteger(value: bigint): number {
  let [rest, bits] = [value, 0];
  for (let shift = LONGEST_SHIFT; !Number.isFinite(Number(rest)); shift /= 2) {
    const high = rest >> BigInt(shift);
    if (high > 0n || high < -1n) [rest, bits] = [high, bits + shift];
  }
  return rest === 0n ? 0 : (bits + Math.log2(Math.abs(Number(rest)))) / 8;
}

/** The bytes that it takes to work out a product or a power of this many bytes. */
export function bytesToMultiply(result: number): number {
  return result < TRANSFORM_FROM ? result : result * WORKING_SPACE;
}
