import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { findDotnet } from './dotnet';
import { unreached } from './model';
import { buildReal, WATCHDOGS } from './real';
import { recordedOutcomes } from './recording';
import { findSubjects } from './subjects';

/** A busy machine can spoil a run, but not this many in a row. */
const TRIES = 6;

// A generator's batch is many racy programs in one process. It has a live test that compares them one by one.
const subjects = findSubjects()
  .filter(({ id }) => /^(programs|lessons|labs)\//.test(id))
  .filter(({ job }) => job.language !== 'csharp' || findDotnet());

describe.concurrent('the real runtime still does what was recorded', () => {
  test.for(subjects)('$id', async (subject) => {
    const recorded = recordedOutcomes(subject);
    const program = await buildReal(subject.job);
    if (subject.claim === 'compiles') return;

    const hangs = recorded.some(({ ending }) => ending === 'hang');
    let surprises = [];
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const outcome = await program.run(hangs ? WATCHDOGS.first * (attempt + 0.5) : WATCHDOGS.patient);
      const seen = subject.claim === 'ending' ? { ...outcome, output: '' } : outcome;
      surprises = recorded.some((known) => isDeepStrictEqual(known, seen)) ? [] : [seen];
      // A race may end in a new way, which the model must be able to reach. A right answer may not.
      const mayRace = subject.claim === 'racy' || subject.id.endsWith('/starter');
      if (mayRace && surprises.length > 0) surprises = await unreached(subject, surprises);
      if (surprises.length === 0) break;
    }
    expect(surprises).toEqual([]);
  });
});
