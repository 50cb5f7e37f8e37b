import type { Microseconds, Trace } from '@/labs/core/trace';

export const METER_BUCKETS = 60;

/** A quantity over the run's true, uncompressed time. */
export interface Meter {
  readonly name: string;
  readonly buckets: readonly number[];
  readonly average: number;
}

/** In processors: 1 is one kept fully busy. */
function cpuMeter({ states, duration }: Trace): Meter {
  const size = duration / METER_BUCKETS;
  const buckets = new Array<number>(METER_BUCKETS).fill(0);
  for (const { state, start, end } of states) {
    if (state !== 'running' && state !== 'spinning') continue;
    for (let bucket = Math.floor(start / size); bucket < METER_BUCKETS && bucket * size < end; bucket++) {
      buckets[bucket] += (Math.min(end, (bucket + 1) * size) - Math.max(start, bucket * size)) / size;
    }
  }
  return { name: 'CPU', buckets, average: buckets.reduce((sum, use) => sum + use) / METER_BUCKETS };
}

function perSecond(amount: number, duration: Microseconds): number {
  return (amount * 1_000_000) / duration;
}

/** In counts a second. */
function rateMeters({ counters, events, duration }: Trace): Meter[] {
  const size = duration / METER_BUCKETS;
  return counters.map(({ name, increments }) => {
    const counts = new Array<number>(METER_BUCKETS).fill(0);
    for (const { step, amount } of increments) {
      counts[Math.min(Math.floor((events[step]?.time ?? duration) / size), METER_BUCKETS - 1)] += amount;
    }
    const total = counts.reduce((sum, count) => sum + count);
    return {
      name,
      buckets: counts.map((count) => perSecond(count, size)),
      average: perSecond(total, duration),
    };
  });
}

/** Null for a run that neither counts anything nor spins, where the meters would say nothing. */
export function readMeters(trace: Trace): { readonly cpu: Meter; readonly rates: readonly Meter[] } | null {
  const telling = trace.counters.length > 0 || trace.states.some(({ state }) => state === 'spinning');
  return telling && trace.duration > 0 ? { cpu: cpuMeter(trace), rates: rateMeters(trace) } : null;
}
