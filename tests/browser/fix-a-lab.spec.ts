import { readSiteContent } from '../../content/built';
import { loadLab } from '../../labs/exercises/catalog';
import { openLab } from './support/bench';
import { expect, PHONE, test } from './support/test';

const lab = loadLab('continuation-inlining');

for (const { slug, lab } of readSiteContent().lessons.filter(({ headline }) => headline)) {
  test(`a learner watches ${slug} fail, steps through the replay, fixes it and passes`, async ({ page }) => {
    const bench = await openLab(page, slug);
    await bench.press('Check');
    await expect(bench.verdict).toContainText('Failed');

    const slider = bench.timeline.getByRole('slider', { name: 'Step' });
    await slider.press('End');
    await expect(slider).toHaveValue((await slider.getAttribute('max'))!);
    const last = Number(await slider.inputValue());
    await bench.press('Step back');
    await expect.poll(async () => Number(await slider.inputValue())).toBeLessThan(last);

    await bench.waitForMonaco();
    await bench.press('Go to start');
    await expect(async () => {
      await bench.press('Step forward');
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect(await bench.editor.locator('.marked-line').count()).toBe(1);
    }).toPass();

    await bench.showFile(lab.fileName);
    await bench.paste(lab.solution);
    await bench.press('Check');
    await expect(bench.verdict).toContainText('Passed');
    await expect(bench.verdict).toContainText('1,000 schedules');
  });
}

test('a line in the diagnosis opens its file, which is read-only if it is the scenario', async ({ page }) => {
  const bench = await openLab(page, lab.slug);
  await bench.waitForMonaco();
  await bench.press('Check');
  await bench.verdict
    .getByRole('button', { name: /^Scenario\.cs:\d+/ })
    .first()
    .click();
  await expect(bench.editor.getByRole('textbox', { name: 'Code of Scenario.cs' })).toBeFocused();
  await page.keyboard.type('vandalism');
  await expect(bench.editor).not.toContainText('vandalism');
});

test('hints come one at a time, and answer the way that the code failed', async ({ page }) => {
  const bench = await openLab(page, lab.slug);
  const hints = bench.root.getByRole('list', { name: 'Hints' }).getByRole('listitem');
  const plain = (hint: string) => hint.replaceAll('`', '');
  for (const count of [1, 2, 3]) {
    await bench.press('Hint');
    await expect(hints).toContainText(lab.hints.slice(0, count).map(plain));
    await expect(hints).toHaveCount(count);
  }

  await bench.paste(lab.solution.replace('return reply.Task;', 'Thread.Sleep(1); return reply.Task;'));
  await bench.press('Check');
  await expect(bench.verdict).toContainText('Failed');
  await bench.press('Hint');
  const waited = lab.hintsByFailure.find(({ when }) => when.code === 'waited')!;
  await expect(hints).toContainText([plain(waited.hints[0])]);
});

test('showing the solution does not destroy the attempt, and a reset can be undone', async ({ page }) => {
  const bench = await openLab(page, lab.slug);
  await bench.paste('// my attempt');
  await bench.press('Solution');
  await expect(bench.root.getByRole('textbox', { name: 'One solution' })).toBeAttached();
  await expect(bench.editor).toContainText('my attempt');

  await bench.press('Reset');
  await expect(bench.editor).toContainText('class Connection');
  await bench.press('Undo reset');
  await expect(bench.editor).toContainText('my attempt');
});

test('a draft survives a reload and shows up in a second tab', async ({ page, context }) => {
  const bench = await openLab(page, lab.slug);
  const other = await openLab(await context.newPage(), lab.slug);
  await page.bringToFront();
  await bench.paste('// my attempt');
  await page.reload();
  await expect(bench.editor).toContainText('my attempt');
  await expect(bench.verdict).toBeEmpty();
  await other.page.bringToFront();
  await expect(other.editor).toContainText('my attempt');
});

test('a keyboard user checks with Ctrl+Enter and leaves the editor with Tab', async ({ page }) => {
  const bench = await openLab(page, lab.slug);
  await bench.paste(lab.solution);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(bench.verdict).toContainText('Passed');
  await expect(bench.editor.getByRole('textbox')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(bench.editor.getByRole('textbox')).not.toBeFocused();
  expect(await bench.draft(lab.fileName)).toBe(lab.solution);
});

test('Check does not wait for Monaco, which then takes over in place', async ({ page }) => {
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/bundles/editor.*.js', (route) => held.then(() => route.continue()));
  const bench = await openLab(page, lab.slug);
  await bench.editor.getByRole('textbox').fill(lab.solution);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(bench.verdict).toContainText('Passed');

  const size = () => bench.editor.evaluate(({ clientWidth, clientHeight }) => [clientWidth, clientHeight]);
  const before = await size();
  release();
  await bench.waitForMonaco();
  expect(await size()).toEqual(before);
  await page.keyboard.type('//z');
  expect(await bench.draft(lab.fileName)).toBe(`${lab.solution}//z`);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a lab is edited, checked and replayed by touch, where Monaco does not work', async ({ page }) => {
    const requested: string[] = [];
    page.on('request', (request) => requested.push(request.url()));
    const bench = await openLab(page, lab.slug);
    await bench.button('Check').tap();
    await expect(bench.verdict).toContainText('Failed');
    await bench.button('Step back').tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);

    await bench.showFile(lab.fileName);
    await bench.editor.getByRole('textbox').fill(lab.solution);
    await bench.button('Check').tap();
    await expect(bench.verdict).toContainText('Passed');
    expect(requested.filter((url) => url.includes('/bundles/editor'))).toEqual([]);
  });
});
