import { expect } from 'vitest';
import { search } from '../../labs/checker/search';
import { runTrial, scheduleOf } from '../../labs/checker/trial';
import { rigFor, unreached } from './model';
import { endsAlike } from './outcome';
import { recordedOutcomes } from './recording';
import type { Subject } from './subjects';

const SCHEDULES = Number(process.env.AWAITABLE_SCHEDULES ?? 100);

/** Holds the model to a program's recording. */
export async function expectToConform(subject: Subject): Promise<void> {
  const recorded = recordedOutcomes(subject);
  if (subject.claim === 'compiles') {
    await rigFor(subject.job);
    return;
  }
  if (subject.claim !== 'race-free') {
    expect(await unreached(subject, recorded)).toEqual([]);
    return;
  }

  const [real] = recorded;
  const rig = await rigFor(subject.job);
  let traced = false;
  const { schedules } = search(rig, { schedules: SCHEDULES }, (trial) => {
    const { output, failure } = trial.result;
    const context = `on schedule ${scheduleOf(rig, trial)}, ending with ${JSON.stringify(failure)}`;
    expect(output, context).toBe(real.output);
    expect(
      endsAlike(real, trial.result),
      `real ending: ${real.ending} ${real.detail ?? ''}; ${context}`,
    ).toBe(true);
    if (!traced) {
      const { result, choicesFingerprint } = runTrial(rig, trial.plan, { trace: true });
      expect([result.output, choicesFingerprint], 'with a trace').toEqual([output, trial.choicesFingerprint]);
      traced = true;
    }
    return false;
  });
  expect(schedules).toBe(SCHEDULES);
}
