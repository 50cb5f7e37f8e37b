import type { Locator, Page } from '@playwright/test';
import { GUIDES } from '../../content/guides';
import { loadLab } from '../../labs/exercises/catalog';
import { violations } from './support/axe';
import { Bench, openLab, openPlayground } from './support/bench';
import { expect, PHONE, test } from './support/test';

const lab = loadLab('continuation-inlining');
const PLAIN_PAGES = ['/', '/learn/continuation/', ...Object.values(GUIDES).map(({ path }) => path)];

test.use({ expectedErrors: /404/ });

const settled = (page: Page) =>
  expect(page.getByRole('button', { name: 'Search', exact: true })).toBeEnabled();

test.describe('in either theme, axe finds nothing', () => {
  test.slow();

  test('on the pages without a lab, or in search', async ({ page }) => {
    await page.addInitScript(
      () => (localStorage['awaitable:passed:signal-reset'] = '{"version":1,"value":true}'),
    );
    for (const path of PLAIN_PAGES) {
      await page.goto(path);
      await settled(page);
      expect.soft(await violations(page), path).toEqual([]);
    }
    await page.keyboard.press('ControlOrMeta+k');
    await page.keyboard.type('deadlock');
    await expect(page.getByRole('list', { name: 'Results' })).toBeVisible();
    await page.keyboard.press('ArrowDown');
    expect(await violations(page)).toEqual([]);
  });

  test('in a lesson with a failing lab, its timeline and its story', async ({ page }) => {
    const bench = await openLab(page, lab.slug);
    await bench.waitForMonaco();
    for (const name of ['Check', 'Hint', 'Solution']) await bench.press(name);
    await expect(bench.timeline).toBeVisible();
    await page
      .getByRole('figure', { name: /^Predict/ })
      .getByRole('button', { name: /^A/ })
      .first()
      .click();
    await page.getByText(/^Lesson \d+ of/).click();
    expect.soft(await violations(page)).toEqual([]);

    await bench.press('Story');
    expect(await violations(page)).toEqual([]);
  });

  test('in the playground', async ({ page }) => {
    const playground = await openPlayground(page, 'locks-in-opposite-orders');
    await playground.press('Explore');
    await expect(playground.verdict).toContainText('outcomes');
    expect(await violations(page)).toEqual([]);
  });
});

async function tabTo(target: Locator, key = 'Tab'): Promise<void> {
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press(key);
  }
  throw new Error(`${key} never reaches ${target}.`);
}

test('a lab is finished by keyboard alone, and the editor does not trap the Tab key', async ({ page }) => {
  await page.goto(`/learn/${lab.slug}/`);
  await settled(page);
  const { keyboard } = page;
  const bench = new Bench(page, page.getByRole('region', { name: /^Lab:/ }));
  await tabTo(page.getByRole('link', { name: 'Skip to the lab' }));
  await keyboard.press('Enter');
  await expect(bench.editor.locator('.view-line').first()).toBeAttached();
  await tabTo(bench.button('Check'));
  await keyboard.press('Enter');
  await expect(bench.verdict).toContainText('Failed');

  const slider = bench.timeline.getByRole('slider', { name: 'Step' });
  await tabTo(slider);
  const last = Number(await slider.inputValue());
  await keyboard.press('ArrowLeft');
  await expect.poll(async () => Number(await slider.inputValue())).toBeLessThan(last);

  await tabTo(bench.root.getByRole('tab', { selected: true }), 'Shift+Tab');
  await keyboard.press('Home');
  await tabTo(bench.editor.getByRole('textbox', { name: `Code of ${lab.fileName}` }));
  await keyboard.press('ControlOrMeta+A');
  await keyboard.insertText(lab.solution);
  await keyboard.press('ControlOrMeta+Enter');
  await expect(bench.verdict).toContainText('Passed');
});

test('a printed lesson has its answers and code, and no controls', async ({ page }) => {
  const bench = await openLab(page, lab.slug);
  await bench.waitForMonaco();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText(/^The answer is [A-Z]$/).first()).toBeVisible();
  const lineHeight = 15;
  expect((await bench.editor.boundingBox())!.height).toBeGreaterThan(
    lineHeight * lab.starter.split('\n').length,
  );
  await expect(page.getByRole('button', { name: /^(Check|Search|Run on the timeline)$/ })).toHaveCount(0);
});

test.describe('at 390 px by touch', () => {
  test.use(PHONE);

  test('no page scrolls sideways, and no field is small enough to make iOS zoom', async ({ page }) => {
    for (const path of ['/', '/workshop/', `/learn/${lab.slug}/`, '/playground/']) {
      await page.goto(path);
      await settled(page);
      if (path === '/playground/') await expect(page.getByRole('tabpanel')).toBeVisible();
      const small = await page
        .locator('textarea, select, input:not([type=checkbox], [type=radio], [type=range], [type=file])')
        .evaluateAll((fields) =>
          fields
            .filter((field) => parseFloat(getComputedStyle(field).fontSize) < 16)
            .map(({ className }) => className),
        );
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect.soft({ small, width }, path).toEqual({ small: [], width: PHONE.viewport.width });
    }
  });
});
