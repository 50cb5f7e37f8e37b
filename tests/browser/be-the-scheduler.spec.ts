import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { violations } from './support/axe';
import { openLab, openPlayground, type Bench } from './support/bench';
import { openLink, shareLink, stepOf } from './support/links';
import { expect, test } from './support/test';

const COUNTER = `int count = 0;
var a = new Thread(() => count++) { Name = "A" };
var b = new Thread(() => count++) { Name = "B" };
a.Start();
b.Start();
a.Join();
b.Join();
Console.WriteLine($"count is {count}");`;

const scheduler = (bench: Bench): Locator => bench.root.getByRole('group', { name: 'Scheduler' });
const thread = (bench: Bench, name: string): Locator =>
  scheduler(bench).getByRole('group', { name, exact: true });

async function move(bench: Bench, within: Locator, name: string): Promise<void> {
  await within.getByRole('button', { name, exact: true }).click();
  await expect(scheduler(bench)).toHaveAttribute('aria-busy', 'false');
}

test('a person loses an increment by hand, takes a move back, and shares the schedule', async ({
  page,
  context,
}) => {
  const bench = await openPlayground(page, 'new-csharp');
  await bench.paste(COUNTER);
  await bench.press('Be the scheduler');
  await move(bench, thread(bench, 'Main thread'), 'Run on');
  const events = async () => Number(await stepOf(bench).getAttribute('max'));
  const early = await events();

  await move(bench, thread(bench, 'A'), 'Run on');
  await expect(thread(bench, 'A')).toBeHidden();
  expect(await events()).toBeGreaterThan(early);
  await expect(scheduler(bench)).toBeFocused();
  await move(bench, scheduler(bench), 'Undo');
  expect(await events()).toBe(early);

  await move(bench, thread(bench, 'A'), 'Step');
  await expect(thread(bench, 'A')).toContainText('about to read count');
  await move(bench, thread(bench, 'A'), 'Step');
  await expect(thread(bench, 'A')).toContainText('about to write count');
  await move(bench, thread(bench, 'B'), 'Run on');
  await expect(bench.root.getByRole('group', { name: 'Program output' })).toContainText('count is 1');

  const recipient = await openLink(await context.newPage(), await shareLink(bench));
  await recipient.press('Replay');
  await expect(recipient.verdict).toContainText('one exact schedule');
  await expect(recipient.root.getByRole('group', { name: 'Program output' })).toContainText('count is 1');
});

test('in a lab, stalling the sender before its Reset loses a signal', async ({ page }) => {
  const bench = await openLab(page, 'signal-reset');
  await bench.paste(readFileSync('labs/exercises/signal-reset/wrong/reset-after-draining.cs', 'utf8'));
  await bench.press('Be the scheduler');
  await move(bench, thread(bench, 'Main thread'), 'Run on');
  const sender = thread(bench, 'Sender');
  for (let clicks = 0; !(await sender.innerText()).includes('call Reset'); clicks++) {
    expect(clicks).toBeLessThan(10);
    await move(bench, sender, 'Next line');
  }
  expect(await violations(page)).toEqual([]);
  await move(bench, sender, 'Stall');
  await expect(bench.verdict).toContainText('Failed: hang');
  await expect(bench.verdict).toContainText('You scheduled this failure');
});

test('on the event loop a person picks between racing callbacks', async ({ page }) => {
  const bench = await openPlayground(page, 'new-javascript');
  await bench.paste("setTimeout(() => console.log('timer'));\nsetImmediate(() => console.log('immediate'));");
  await bench.press('Be the scheduler');
  const output = bench.root.getByRole('group', { name: 'Program output' });
  await scheduler(bench)
    .getByRole('button', { name: /timer from line 1/ })
    .click();
  await expect(output).toContainText(/timer\s+immediate/);
  await move(bench, scheduler(bench), 'Undo');
  await scheduler(bench)
    .getByRole('button', { name: /setImmediate/ })
    .click();
  await expect(output).toContainText(/immediate\s+timer/);
});
