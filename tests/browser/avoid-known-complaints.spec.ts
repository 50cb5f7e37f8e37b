import { readFileSync } from 'node:fs';
import { loadLab } from '../../labs/exercises/catalog';
import { openLab, openPlayground } from './support/bench';
import { expect, test } from './support/test';

/**
 * Ways in which similar sites have failed their users. Others are with their features: lost and overwritten
 * drafts and resuming in keep-progress; the solution and touch in fix-a-lab; the Tab key in
 * use-without-barriers; a runtime that hangs while booting in choose-a-host.
 */

const OUTPUT = { name: 'Program output' };

test('a half-typed or saved loop does not freeze the page', async ({ page }) => {
  const bench = await openPlayground(page, 'new-typescript');
  await bench.paste('for (let i = 0; i < 10; ) {}');
  await page.reload();
  await expect(bench.editor).toContainText('for (let i');
  await expect(bench.verdict).toBeEmpty();
  await bench.press('Run');
  await expect(bench.verdict).toContainText(/spinning|limit reached/i);
  await bench.paste('console.log(6 * 7);');
  await bench.press('Run');
  await expect(page.getByRole('group', OUTPUT)).toContainText('42');
});

test('the loop guard does not reject valid code that takes long', async ({ page }) => {
  const bench = await openPlayground(page, 'new-typescript');
  await bench.paste(`let sum = 0;
for (let i = 1; i <= 200_000; i++) sum += i;
await new Promise((resolve) => setTimeout(resolve, 60_000));
console.log(sum);`);
  await bench.press('Run');
  await expect(page.getByRole('group', OUTPUT)).toContainText('20000100000');
});

test('the visualiser has async and await, and shows the order that real Node prints', async ({ page }) => {
  const program = 'programs/javascript/puzzles/async-one-and-two.mjs';
  const [{ output }] = JSON.parse(readFileSync(`tests/recordings/${program}.json`, 'utf8')).outcomes;
  const bench = await openPlayground(page, 'new-typescript');
  await bench.paste(readFileSync(`tests/conformance/${program}`, 'utf8'));
  await bench.press('Run');
  await expect(page.getByRole('group', OUTPUT)).toContainText(output);
  await bench.press('Story');
  await expect(bench.timeline.getByRole('list', { name: 'The story of this run' })).toContainText(/await/);
});

test('unsupported syntax is refused by name, and nothing else is run in its place', async ({ page }) => {
  const bench = await openPlayground(page, 'new-csharp');
  await bench.paste('Console.WriteLine(6 * 7);\ndynamic value = 1;');
  await bench.press('Run');
  await expect(bench.verdict).toContainText(/Not supported.*dynamic/);
  await expect(bench.verdict).toContainText('Program.cs:2');
  await expect(page.getByRole('group', OUTPUT)).toHaveCount(0);
});

test('a wrong answer does not pass the checker, even one that prints the right output', async ({ page }) => {
  const lab = loadLab('continuation-inlining');
  const bench = await openLab(page, lab.slug);
  await bench.paste(lab.solution);
  await bench.press('Check');
  await expect(bench.verdict).toContainText('Passed');
  await bench.paste(readFileSync(`labs/exercises/${lab.slug}/wrong/print-and-exit.cs`, 'utf8'));
  await bench.press('Check');
  await expect(bench.verdict).toContainText('Failed');
});
