import { loadLab } from '../../labs/exercises/catalog';
import { openLab, openPlayground } from './support/bench';
import { expect, test } from './support/test';

const lab = loadLab('continuation-inlining');
const ANCHOR = 'return reply.Task;';
const LINE = `${lab.fileName}:${lab.starter.slice(0, lab.starter.indexOf(ANCHOR)).split('\n').length}`;

const inserting = (code: string) => lab.starter.replace(ANCHOR, `${code} ${ANCHOR}`);

const MISTAKES = [
  { name: 'a syntax error', text: inserting('int x = ;'), says: [/CS1525/, LINE] },
  { name: 'a type error', text: inserting('int x = "one";'), says: [/CS0029/, LINE] },
  {
    name: 'an unsupported feature',
    text: inserting('dynamic x = 1;'),
    says: [/Not supported.*dynamic/, LINE],
  },
  { name: 'an empty editor', text: '', says: [/Does not compile/, /Connection/] },
  {
    name: 'a renamed method',
    text: lab.starter.replace('SendAsync', 'AskAsync'),
    says: [/CS1061.*SendAsync/],
  },
  {
    name: 'runaway recursion',
    text: inserting('SendAsync(command);').replace('socket.Send(id, command);', ''),
    says: [/nested calls/],
  },
  {
    name: 'an endless loop',
    text: inserting('while (true) { }'),
    says: [/Failed: (spinning|limit reached)/, LINE],
  },
];

test('each kind of mistake gets a clear message, and the text stays as it was', async ({ page }) => {
  const bench = await openLab(page, lab.slug);
  for (const { name, text, says } of MISTAKES) {
    await test.step(name, async () => {
      await bench.showFile(lab.fileName);
      await bench.paste(text);
      await bench.press('Check');
      for (const words of says) await expect(bench.verdict).toContainText(words);
      expect(await bench.draft(lab.fileName)).toBe(text);
    });
  }
});

test('an error is marked while typing, with no button pressed', async ({ page }) => {
  const bench = await openLab(page, lab.slug);
  await bench.paste(inserting('missing();'));
  await expect(bench.root.getByText('CS0103')).toBeVisible();
  await bench.press(LINE);
  await expect(bench.editor.locator('.squiggly-error')).toBeVisible();
  await expect(bench.verdict).toBeEmpty();
});

const RUNAWAY_PATTERN = `console.log(/^(a+)+\\1$/.test('a'.repeat(60) + '!'));`;

test('Stop ends a run that never would, and the next run works', async ({ page }) => {
  const bench = await openPlayground(page, 'new-typescript');
  await bench.paste(RUNAWAY_PATTERN);
  await bench.press('Run');
  await expect(page.getByRole('progressbar')).toBeAttached();
  await bench.press('Stop');
  await expect(bench.verdict).toContainText('Stopped');

  await bench.paste('console.log(6 * 7);');
  await bench.press('Run');
  await expect(page.getByRole('group', { name: 'Program output' })).toContainText('42');
});

test('a runaway regular expression ends at a named limit', async ({ page }) => {
  const bench = await openPlayground(page, 'new-typescript');
  await bench.paste(RUNAWAY_PATTERN);
  await bench.press('Run');
  await expect(bench.verdict).toContainText('regular expression', { timeout: 120_000 });
  expect(await bench.draft('main.ts')).toBe(RUNAWAY_PATTERN);
});

test.describe('with a bad connection', () => {
  // Monaco throws the bare error event of a worker that did not load.
  test.use({ expectedErrors: /net::ERR_FAILED|Failed to load chunk|^Event$/ });

  test('scripts that failed to download are fetched by the next Check', async ({ page }) => {
    await page.goto(`/learn/${lab.slug}/`);
    const check = page.getByRole('button', { name: 'Check', exact: true });
    await expect(check).toBeEnabled();
    await page.route('**/*.js', (route) => route.abort());
    await check.click();
    await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('could not be downloaded');

    await page.unroute('**/*.js');
    await check.click();
    await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('Failed: deadlock');
    await expect(page.getByRole('region', { name: 'Timeline' })).toBeVisible();
  });

  test('the timeline and the type checker can be fetched again with no reload', async ({ page }) => {
    await page.route('**/typescript-worker.*.js', (route) => route.abort());
    const bench = await openPlayground(page, 'new-typescript');
    await bench.paste('let broken = ;');
    await bench.press('Run');
    await expect(bench.verdict).toContainText('Does not compile');
    await page.route('**/_next/**/*.js', (route) => route.abort());
    await bench.paste('const answer: string = 6 * 7; console.log(answer);');
    await bench.press('Run');
    await expect(page.getByText('The timeline could not be shown')).toBeVisible();
    await expect(bench.editor.locator('.squiggly-error')).toHaveCount(0);

    await page.unrouteAll();
    await bench.press('Try again');
    await expect(bench.timeline).toBeVisible();
    await bench.editor.click();
    await expect(bench.editor.locator('.squiggly-error')).toBeVisible();
  });
});
