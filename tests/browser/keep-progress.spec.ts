import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { loadLab } from '../../labs/exercises/catalog';
import { openLab, openPlayground } from './support/bench';
import { expect, test } from './support/test';

const lab = loadLab('continuation-inlining');
const other = loadLab('signal-reset');
const STORED = JSON.parse(readFileSync('tests/fixtures/storage/stored-v1.json', 'utf8'));
const EXPORT = 'tests/fixtures/storage/export-v1.json';

const lessonRow = (page: Page, slug: string) => page.locator(`#courses a[href="/learn/${slug}/"]`);
const passedMark = { name: 'Passed' };

async function importFile(page: Page, file: string | { name: string; mimeType: string; buffer: Buffer }) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import progress' }).click();
  await (await chooser).setFiles(file);
}

test('progress can be seen, and resumed where the learner stopped', async ({ page, context }) => {
  const home = await context.newPage();
  await home.goto('/');
  await page.bringToFront();
  await page.goto(`/learn/${lab.slug}/`);
  const question = page.getByRole('figure', { name: /^Predict/ }).first();
  await question.getByRole('button', { name: /^A/ }).click();
  await page.reload();
  await expect(question.getByText(/Here is why/)).toBeVisible();
  await page.getByRole('link', { name: 'Skip to the lab' }).click();

  const resume = home.getByRole('link', { name: /^Resume/ });
  await expect(resume).toHaveAttribute('href', `/learn/${lab.slug}/#lab`);
  await expect(lessonRow(home, lab.slug)).toContainText(/1 of \d questions? answered/);

  const bench = await openLab(page, lab.slug);
  await bench.press('Check');
  await expect(bench.verdict).toContainText('Failed');
  await expect(home.getByRole('img', passedMark)).toHaveCount(0);
  await bench.paste(lab.solution);
  await bench.press('Check');
  await expect(page.getByRole('navigation', { name: 'Course' }).getByRole('img', passedMark)).toBeVisible();
  await expect(lessonRow(home, lab.slug).getByRole('img', passedMark)).toBeVisible();
  await expect(resume).toContainText(/1 of \d+ labs passed/);
  await expect(resume).not.toHaveAttribute('href', new RegExp(lab.slug));
});

test('two tabs do not overwrite each other’s saves, and navigating away does not clear the editor', async ({
  page,
  context,
}) => {
  const first = await openLab(page, lab.slug);
  const second = await openLab(await context.newPage(), other.slug);
  await second.paste('// second tab');
  await page.bringToFront();
  await first.paste('// first tab');

  await page.getByRole('link', { name: 'Awaitable', exact: true }).click();
  await lessonRow(page, other.slug).click();
  await expect(first.editor).toContainText('second tab');
  await page.goBack();
  await page.goBack();
  await expect(first.editor).toContainText('first tab');
});

test('what version 1 stored still opens, and the playground’s machine is remembered', async ({ page }) => {
  await page.goto('/robots.txt');
  await page.evaluate((stored) => Object.assign(localStorage, stored) && null, STORED);
  await page.goto('/');
  await expect(lessonRow(page, other.slug).getByRole('img', passedMark)).toBeVisible();
  await page.getByRole('link', { name: /^Resume/ }).click();
  await expect(page.getByRole('tabpanel')).toContainText('café draft');

  await openPlayground(page);
  await expect(page.getByRole('combobox', { name: 'Start on' })).toHaveValue('ui');
  await page.getByRole('combobox', { name: 'Processors' }).selectOption('8');
  await page.reload();
  await expect(page.getByRole('combobox', { name: 'Processors' })).toHaveValue('8');
});

test('an import merges with what is there, keeps both of two drafts, and is exported again', async ({
  page,
}) => {
  await (await openLab(page, lab.slug)).paste('// mine');
  await page.goto('/');
  const report = page.getByRole('status', { name: 'Import' });
  const cut = readFileSync(EXPORT).subarray(0, 150);
  await importFile(page, { name: '<b>cut.json', mimeType: 'application/json', buffer: cut });
  await expect(report).toContainText('<b>cut.json was not imported. It is damaged or cut short.');
  await importFile(page, EXPORT);
  await expect(report).toContainText('Added 1 passed lab, 1 answer and 0 drafts. 2 drafts differed');

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export progress' }).click();
  const { records } = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect([records.passed, Object.values(records.draft)]).toEqual([{ [other.slug]: true }, ['// mine']]);

  const bench = await openLab(page, lab.slug);
  await expect(bench.editor).toContainText('mine');
  await bench.press('Swap versions');
  await expect(bench.editor).toContainText('café draft');
});

const TROUBLES = {
  full: () => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`${size}`, 'x'.repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  },
  blocked: () => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  },
};

for (const [trouble, cause] of Object.entries(TROUBLES)) {
  test(`${trouble} storage gives a notice, and the lab goes on`, async ({ page }) => {
    await page.addInitScript(cause);
    const bench = await openLab(page, lab.slug);
    await bench.paste(lab.solution);
    await expect(bench.root.getByRole('alert').filter({ hasText: 'full or blocked' })).toBeVisible();
    await bench.press('Check');
    await expect(bench.verdict).toContainText('Passed');
  });
}

test('a corrupt draft is set aside with a notice, and the lab goes on', async ({ page }) => {
  await page.goto('/robots.txt');
  const key = `awaitable:draft:${lab.slug}.lab/${lab.fileName}`;
  await page.evaluate((key) => localStorage.setItem(key, '{"version":1,"val'), key);
  const bench = await openLab(page, lab.slug);
  await expect(bench.root.getByRole('alert').filter({ hasText: 'set aside' })).toBeVisible();
  await bench.paste('// afresh');
  expect(await bench.draft(lab.fileName)).toBe('// afresh');
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"version":1,"val');
});
