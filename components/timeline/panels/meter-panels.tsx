import { useMemo, type ReactElement } from 'react';
import { formatDuration } from '@/labs/core/duration';
import type { Step, Trace } from '@/labs/core/trace';
import { colour, type Hue } from '../chart/palette';
import { METER_BUCKETS, readMeters, type Meter } from '../model/meters';

const HEIGHT = 30;
const MOST_RATES = 3;

interface MeterProps {
  readonly meter: Meter;
  readonly reading: string;
  readonly hue: Hue;
  /** The value that fills the height. */
  readonly full: number;
  /** How far through the run the current step is, from 0 to 1. */
  readonly now: number;
}

function MeterPanel({ meter, reading, hue, full, now }: MeterProps): ReactElement {
  const bars = meter.buckets.map((value, bucket) => {
    return value > 0
      ? `M${bucket + 0.5} ${HEIGHT}v${-Math.max(Math.min(value / full, 1) * HEIGHT, 0.75)}`
      : '';
  });
  return (
    <div className="min-w-56 flex-1 bg-surface px-3 py-2.5">
      <p className="mb-1.5 flex items-baseline justify-between gap-3">
        <span className="eyebrow truncate">{meter.name}</span>
        <span className="shrink-0 text-sm font-semibold tabular-nums" style={{ color: colour(hue) }}>
          {reading}
        </span>
      </p>
      <svg
        aria-hidden
        viewBox={`0 0 ${METER_BUCKETS} ${HEIGHT}`}
        preserveAspectRatio="none"
        className="h-9 w-full border-b"
      >
        <path d={bars.join('')} stroke={colour(hue)} strokeWidth={0.8} opacity={0.75} />
        <path
          d={`M${now * METER_BUCKETS} 0V${HEIGHT}`}
          stroke={colour('ink')}
          vectorEffect="non-scaling-stroke"
        />
      </svg>
    </div>
  );
}

function rounded(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: value < 10 ? 1 : 0 });
}

/** CPU use and throughput. Unlike the lanes, these run on true time, so an idle stretch looks as long as it was. */
export function MeterPanels({
  trace,
  step,
}: {
  readonly trace: Trace;
  readonly step: Step;
}): ReactElement | null {
  const meters = useMemo(() => readMeters(trace), [trace]);
  if (!meters) return null;
  const { cpu, rates } = meters;
  const now = trace.events[step].time / trace.duration;
  return (
    <div role="group" aria-label="CPU use and throughput" className="flex flex-wrap gap-px border-t bg-line">
      <MeterPanel
        meter={{ ...cpu, name: `CPU over ${formatDuration(trace.duration)}` }}
        reading={`${rounded(cpu.average * 100)}% of a core`}
        hue={cpu.average > 0.25 ? 'bad' : 'good'}
        full={Math.max(...cpu.buckets, 1)}
        now={now}
      />
      {rates.slice(0, MOST_RATES).map((rate) => (
        <MeterPanel
          key={rate.name}
          meter={rate}
          reading={`${rounded(rate.average)} a second`}
          hue="accent"
          full={Math.max(...rate.buckets)}
          now={now}
        />
      ))}
    </div>
  );
}
