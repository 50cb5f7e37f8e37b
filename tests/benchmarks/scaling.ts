import { GCProfiler, getHeapStatistics } from 'node:v8';
import { programJob } from '../../labs/hosts/jobs';
import { LARGE_PROGRAMS } from '../large-programs';
import { median, millisecondsOf, rounded } from './support/figures';
import { shippedEngine } from './support/shipped-engine';

const REPEATS = 11;
const FILE_NAMES = { csharp: 'Program.cs', typescript: 'main.ts' };

/** Memory is all that was allocated, which bounds the peak and does not depend on when the collector ran. */
function costOf(work: () => void) {
  const profiler = new GCProfiler();
  const before = getHeapStatistics().used_heap_size;
  profiler.start();
  const milliseconds = millisecondsOf(work);
  const growth = getHeapStatistics().used_heap_size - before;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return { milliseconds, megabytes: freed.reduce((sum, bytes) => sum + bytes, growth) / 1e6 };
}

export function measure(): void {
  const rows = {};
  for (const { language, unit, size, text } of LARGE_PROGRAMS) {
    const ask = shippedEngine(language);
    const costAt = (count: number) => {
      const costs = Array.from({ length: REPEATS }, (_, edit) => {
        const job = programJob(language, FILE_NAMES[language], `${text(count)}\n// edit ${edit}`);
        return costOf(() => {
          const { output, failure } = ask({ operation: 'run', job });
          if (output !== `${count}\n`) throw new Error(`${count} ${unit}: ${failure?.message ?? output}`);
        });
      });
      return {
        ms: median(costs.map((cost) => cost.milliseconds)),
        MB: median(costs.map((cost) => cost.megabytes)),
      };
    };
    // The large one goes first, so that the small one does not flatter the ratio by running cold.
    const [large, small] = [costAt(size), costAt(size / 10)];
    rows[`${language}, ${size} ${unit}`] = {
      ms: rounded(large.ms),
      'against a tenth': rounded(large.ms / small.ms),
      MB: rounded(large.MB),
      'MB against a tenth': rounded(large.MB / small.MB),
    };
  }
  console.table(rows);
}
