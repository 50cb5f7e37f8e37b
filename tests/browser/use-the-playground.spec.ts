import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { loadLab } from '../../labs/exercises/catalog';
import { Bench, openLab, openPlayground } from './support/bench';
import { expect, test } from './support/test';

const output = (page: Page) => page.getByRole('group', { name: 'Program output' });

test('a developer pastes a program, runs it and finds it there next time', async ({ page }) => {
  const bench = await openPlayground(page);
  await bench.paste('await Task.Delay(10);\nConsole.WriteLine($"<b>{Environment.ProcessorCount}</b>");');
  await page.getByLabel('Processors').selectOption('2');
  await bench.press('Run');
  await expect(output(page)).toContainText('<b>2</b>');
  await expect(bench.timeline).toBeVisible();

  await page.getByLabel('Program', { exact: true }).selectOption({ label: 'Microtasks before timers' });
  await expect(bench.editor).toContainText('setTimeout');
  await bench.press('Run');
  await expect(output(page)).toContainText('work starts script ends then work resumes timer');
  await page.goBack();
  await expect(bench.editor).toContainText('ProcessorCount');
});

test('Explore lists each outcome of a race, and replays one', async ({ page }) => {
  const bench = await openPlayground(page, 'a-lost-update');
  await bench.press('Explore');
  await expect(bench.verdict).toContainText(/2 outcomes.*schedules tried/);
  const lost = page
    .getByRole('list', { name: 'Outcomes' })
    .getByRole('listitem')
    .filter({ hasText: 'count = 1' });
  await lost.getByRole('button', { name: /Replay/ }).click();
  await expect(bench.timeline).toContainText('count = 1');
});

test('the same program deadlocks on a UI thread and finishes in a console app', async ({ page }) => {
  const bench = await openPlayground(page, 'a-frozen-ui-thread');
  await bench.press('Run');
  await expect(bench.verdict).toContainText('Failed: deadlock');
  await page.getByLabel('Start on').selectOption('Console app');
  await bench.press('Run');
  await expect(output(page)).toContainText('Hello, world');
});

test('a lab opens with the learner’s answer and an editable scenario, and downloads as a project', async ({
  page,
}) => {
  const lab = loadLab('continuation-inlining');
  await (await openLab(page, lab.slug)).paste(lab.solution);
  await page.getByRole('link', { name: 'Open this lab in the playground' }).click();
  const bench = new Bench(page, page.getByRole('main'));
  await expect(page.getByRole('heading', { name: 'Playground' })).toBeVisible();
  await bench.showFile('Scenario.cs');
  await bench.paste('Console.WriteLine("my own scenario");');
  await bench.press('Run');
  await expect(output(page)).toContainText('my own scenario');

  const [download] = await Promise.all([page.waitForEvent('download'), bench.press('Download')]);
  const files = unzipSync(readFileSync(await download.path()));
  expect(strFromU8(files[lab.fileName])).toBe(lab.solution);
  expect(strFromU8(files['Scenario.cs'])).toContain('my own scenario');
  expect(Object.keys(files)).toEqual(expect.arrayContaining(['Program.csproj', ...lab.props]));
});

test('a UTF-16 file opens and runs, and the code that it replaced can be brought back', async ({ page }) => {
  const bench = await openPlayground(page, 'new-csharp');
  await bench.paste('// earlier work');
  const buffer = Buffer.from('\uFEFFConsole.WriteLine("café");\r\n', 'utf16le');
  await page.locator('input[type=file]').setInputFiles({ name: 'Repro.cs', mimeType: 'text/plain', buffer });
  await expect(bench.editor).toContainText('café');
  await bench.press('Run');
  await expect(output(page)).toContainText('café');
  await bench.press('Bring back the code that it replaced');
  await expect(bench.editor).toContainText('earlier work');
});

test('a dropped file opens in its own language, and one that is not source is refused', async ({ page }) => {
  const bench = await openPlayground(page);
  async function drop(name: string, text: string) {
    const dataTransfer = await page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await bench.editor.dispatchEvent('drop', { dataTransfer });
  }
  await drop('photo.png', 'PNG');
  await expect(bench.root.getByText('photo.png was not opened')).toBeVisible();
  await drop('repro.mjs', 'console.log([1, 2]);');
  await expect(page.getByRole('tab', { name: 'main.mjs' })).toBeVisible();
  await bench.press('Run');
  await expect(output(page)).toContainText('[ 1, 2 ]');
});

test.describe('with a wrong address', () => {
  test.use({ expectedErrors: /404/ });

  test('the playground says so, and the gallery still works', async ({ page }) => {
    await page.goto('/playground/?open=no-such-program');
    await expect(page.getByText('“no-such-program” could not be loaded')).toBeVisible();
    await page.getByRole('link', { name: /A lost update/ }).click();
    await expect(page.getByRole('tabpanel')).toContainText('count++');
  });
});
