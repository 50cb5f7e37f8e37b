import type { Microseconds } from './trace';

const UNITS = [
  { name: 'h', size: 3_600_000_000 },
  { name: 'min', size: 60_000_000 },
  { name: 's', size: 1_000_000 },
  { name: 'ms', size: 1_000 },
] as const;

/** To three significant figures, in the largest unit that fits: `250 µs`, `1.5 s`. */
export function formatDuration(duration: Microseconds): string {
  const unit = UNITS.find(({ size }) => Number((duration / size).toPrecision(3)) >= 1) ?? {
    name: 'µs',
    size: 1,
  };
  return `${Number((duration / unit.size).toPrecision(3))} ${unit.name}`;
}
