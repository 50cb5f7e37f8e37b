import { expect, test } from 'vitest';
import { arrangeRows } from '../../components/timeline/model/rows';
import { firstStepShown } from '../../components/workbench/first-step';
import { check } from '../../labs/checker/check';
import { loadLab } from '../../labs/exercises/catalog';
import { labJob } from '../../labs/hosts/jobs';
import { rigFor } from '../oracle/model';

async function failingRun(slug: string) {
  const lab = loadLab(slug);
  return check(await rigFor(labJob(lab, lab.starter)), { trace: true }).run;
}

async function barsOf(slug: string) {
  const { subjects } = arrangeRows((await failingRun(slug)).trace);
  return Object.fromEntries(
    subjects.map(({ name, spells }) => [name, spells.items.map(({ label }) => label)]),
  );
}

test('both locks of a deadlock are drawn, however many others are held', async () => {
  expect(Object.keys(await barsOf('lock-this'))).toEqual(
    expect.arrayContaining(['lock account', 'lock printer']),
  );
});

test('the learner’s signal is drawn, and the scenario’s own are not', async () => {
  const names = Object.keys(await barsOf('signal-reset'));
  expect(names).toContain('event hasMessages');
  expect(names).not.toContain('event allSent');
});

test('leaked registrations are drawn, and a handler that a constructor adds is not', async () => {
  expect((await barsOf('cancel-the-uncancellable')).Subscriptions).toContain(
    'registration from Register: leaked',
  );
  expect((await barsOf('sync-over-async-deadlock')).Subscriptions).toBeUndefined();
});

test('a run that broke a rule against blocking opens at the end of the wait, even one in another file', async () => {
  const run = await failingRun('two-step-download');
  const step = firstStepShown(run);
  expect(run.trace.states.filter(({ to }) => to === step).map(({ state }) => state)).toContain('sleeping');
});
