import { expect, test } from 'vitest';
import { findDotnet } from '../oracle/dotnet';
import { WATCHDOGS, buildReal } from '../oracle/real';
import { expressionDifferences } from './expression-differences';
import { expressionSubject } from './random-expressions';

const FIRST_SEED = 100;
const PROGRAMS = Number(process.env.AWAITABLE_PROGRAMS ?? 2);
const seeds = Array.from({ length: PROGRAMS }, (_, index) => FIRST_SEED + index);

test.skipIf(!findDotnet()).each(seeds)('the random expressions of seed %i agree with .NET', async (seed) => {
  const { output } = await (await buildReal(expressionSubject(seed).job)).run(WATCHDOGS.patient);
  expect(await expressionDifferences(seed, output)).toEqual([]);
});
