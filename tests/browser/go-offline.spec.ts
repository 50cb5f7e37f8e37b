import type { Page } from '@playwright/test';
import { loadLab } from '../../labs/exercises/catalog';
import { openHome, openLab, openPlayground } from './support/bench';
import { makeNextRelease, OwnSite } from './support/own-site';
import { test as base, expect, SITE_FOLDER } from './support/test';

const lab = loadLab('continuation-inlining');

const test = base.extend<{ site: OwnSite }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async site({}, provide) {
    const site = new OwnSite();
    await site.serve(SITE_FOLDER);
    await provide(site);
    await site.stop();
  },
  baseURL: ({ site }, provide) => provide(site.origin),
});

test.use({ expectedErrors: /404|net::ERR_|when fetching the script/ });

const releaseOf = (page: Page) => page.locator('html').getAttribute('data-release');
const offlineStatus = (page: Page) => page.getByRole('status', { name: 'Offline copy' });
const download = (page: Page) => page.getByRole('button', { name: 'Make available offline' }).click();

test('after one action, lessons, both engines, the editor and search work with no server', async ({
  page,
  site,
}) => {
  await openHome(page);
  await site.stop();
  await download(page);
  await expect(offlineStatus(page)).toContainText('did not finish');
  await site.serve(SITE_FOLDER);
  await download(page);
  await expect(offlineStatus(page)).toContainText('available offline', { timeout: 150_000 });
  await site.stop();

  const bench = await openLab(page, lab.slug);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  await bench.paste(lab.solution);
  await bench.press('Check');
  await expect(bench.verdict).toContainText('Passed');
  await expect(bench.timeline).toBeVisible();

  const playground = await openPlayground(page, 'microtasks-before-timers');
  await playground.paste('const answer: string = 6 * 7; console.log(answer);');
  await expect(playground.editor.locator('.squiggly-error')).toBeVisible();
  await playground.press('Run');
  await expect(page.getByRole('group', { name: 'Program output' })).toContainText('42');

  await page.goto('/learn/signal-rest/');
  await expect(page.getByRole('navigation', { name: 'Did you mean' })).toBeVisible();
  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('RunContinuationsAsynchronously');
  await expect(page.getByRole('dialog').locator(`a[href*="${lab.slug}"]`).first()).toBeVisible();

  await site.serve(SITE_FOLDER);
  await page.goto('/');
  await page.getByRole('button', { name: 'Remove the offline copy' }).click();
  await expect(page.getByRole('button', { name: 'Make available offline' })).toBeVisible();
  expect(await page.evaluate(() => caches.keys())).toEqual([]);
});

test('a tab whose release is gone says so, and a reload brings the new one with the draft', async ({
  page,
  site,
}, { outputDir }) => {
  const next = await makeNextRelease(SITE_FOLDER, `${outputDir}/next`);
  const playground = await openPlayground(page, 'new-typescript');
  await playground.paste('console.log("my draft");');
  await site.serve(`${outputDir}/next`);

  await page.getByRole('combobox', { name: 'Program' }).selectOption('a-lost-update');
  await expect(page.getByRole('alert').filter({ hasText: 'site has been updated' })).toBeVisible();
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(playground.button('Run')).toBeEnabled();
  expect(await releaseOf(page)).toBe(next);
  await page.getByRole('combobox', { name: 'Program' }).selectOption('new-typescript');
  await playground.press('Run');
  await expect(page.getByRole('group', { name: 'Program output' })).toContainText('my draft');
});

test('an offline copy keeps to its release until asked, and then every tab is told', async ({
  page,
  context,
  site,
}, { outputDir }) => {
  const next = await makeNextRelease(SITE_FOLDER, `${outputDir}/next`);
  await page.goto('/');
  const old = await releaseOf(page);
  await download(page);
  await expect(offlineStatus(page)).toContainText('available offline', { timeout: 150_000 });
  await site.serve(`${outputDir}/next`);

  const bench = await openLab(await context.newPage(), lab.slug);
  await expect(bench.page.getByText('A new release of the course is ready')).toBeVisible();
  expect(await releaseOf(bench.page)).toBe(old);
  await bench.paste(lab.solution);
  await bench.press('Check');
  await expect(bench.verdict).toContainText('Passed');

  await site.stop();
  await Promise.all([
    bench.page.waitForEvent('load'),
    bench.page.getByRole('button', { name: 'Reload' }).click(),
  ]);
  expect(await releaseOf(bench.page)).toBe(next);
  await bench.press('Check');
  await expect(bench.verdict).toContainText('Passed');
  await expect(page.getByText('this tab needs a reload')).toBeVisible();
});

test('where there is no service worker, nothing is offered', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'serviceWorker'));
  await page.goto('/');
  await expect(page.getByRole('button', { name: 'Export progress' })).toBeEnabled();
  await expect(page.getByRole('button', { name: 'Make available offline' })).toHaveCount(0);
});
