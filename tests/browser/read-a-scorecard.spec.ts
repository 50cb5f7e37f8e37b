import { loadLab } from '../../labs/exercises/catalog';
import { openLab } from './support/bench';
import { expect, test } from './support/test';

const lab = loadLab('fake-tasks-in-tests');

test('a learner sees which broken workers their tests caught', async ({ page }) => {
  const bench = await openLab(page, lab.slug);
  const workers = bench.root.getByRole('list', { name: 'Broken workers' }).getByRole('listitem');
  await bench.press('Check');
  await expect(workers).toHaveText([/^Caught/, /^Caught/, /^Missed/, /^Missed/, /^Missed/, /^Missed/]);

  await bench.paste(lab.solution.replace('Assert.Equal(WorkerState.Saving, worker.State);', ''));
  await bench.press('Check');
  await expect(workers.filter({ hasText: 'Missed' })).toHaveText([/while the save is pending/]);

  await bench.paste(lab.solution.replace('Assert.False', 'Assert.True'));
  await bench.press('Check');
  await expect(bench.verdict).toContainText('The correct worker failed');
  await expect(workers).toHaveCount(0);

  await bench.paste(lab.solution);
  await bench.press('Check');
  await expect(bench.verdict).toContainText('Passed');
  await expect(workers).toHaveText(Array(6).fill(/^Caught/));
});
