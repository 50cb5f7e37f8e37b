/** A whole number from `low` to `high`, both included. */
export function between(low: number, high: number): number {
  return low + Math.floor(Math.random() * (high - low + 1));
}

/** The same, but one time in twenty it goes on up to `most`, so that no fixed cap is high enough. */
export function usuallyBetween(low: number, high: number, most: number): number {
  return between(1, 20) < 20 ? between(low, high) : Math.round(high * (most / high) ** Math.random());
}

/** A copy in a random order. */
export function shuffled<T>(items: readonly T[]): T[] {
  const left = [...items];
  return items.flatMap(() => left.splice(between(0, left.length - 1), 1));
}
