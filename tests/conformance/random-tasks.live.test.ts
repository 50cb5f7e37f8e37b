import { expect, test } from 'vitest';
import { findDotnet } from '../oracle/dotnet';
import { WATCHDOGS, buildReal } from '../oracle/real';
import { taskBatchSubject } from './random-tasks';
import { taskDifferences } from './task-differences';

const FIRST_SEED = 100;
const BATCHES = Number(process.env.AWAITABLE_PROGRAMS ?? 1);
const seeds = Array.from({ length: BATCHES }, (_, index) => FIRST_SEED + index);

test.skipIf(!findDotnet()).each(seeds)('the random tasks of seed %i agree with .NET', async (seed) => {
  const real = await (await buildReal(taskBatchSubject(seed).job)).run(WATCHDOGS.patient);
  expect(await taskDifferences(seed, [real])).toEqual([]);
});
