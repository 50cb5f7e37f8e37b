import { expect, test } from 'vitest';
import { buildReal, WATCHDOGS } from '../oracle/real';
import { differs, reachOf } from './async-reach';
import { asyncSubject, PROGRAMS_PER_BATCH, seedsOfBatch } from './random-async';

const FIRST_BATCH = 100;
const RETRIES = 6;
const BATCHES = Math.ceil(Number(process.env.AWAITABLE_ASYNC_PROGRAMS ?? 300) / PROGRAMS_PER_BATCH);

async function realLines(seeds: number[]): Promise<string[]> {
  const program = await buildReal(asyncSubject('live', seeds).job);
  return (await program.run(WATCHDOGS.patient)).output.split('\n').slice(0, -1);
}

test.each(Array.from({ length: BATCHES }, (_, index) => FIRST_BATCH + index))(
  'the random async programs of batch %i agree with Node',
  async (batch) => {
    const seeds = seedsOfBatch(batch);
    const lines = await realLines(seeds);
    expect(lines).toHaveLength(seeds.length);
    for (const seed of seeds.filter((each, index) => !reachOf(each)(lines[index]))) {
      expect(differs(seed, await realLines(Array(RETRIES).fill(seed))), `seed ${seed}`).toBe(false);
    }
  },
);
