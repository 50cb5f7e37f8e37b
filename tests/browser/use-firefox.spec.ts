import { launch } from 'puppeteer-core';
import which from 'which';
import { loadLab } from '../../labs/exercises/catalog';
import { expect, test } from '@playwright/test';
import { OwnSite } from './support/own-site';
import { SITE_FOLDER } from './support/test';

const executablePath =
  process.env.FIREFOX_PATH ??
  ['firefox', 'firefox-esr'].map((name) => which.sync(name, { nothrow: true })).find(Boolean);
const lab = loadLab('continuation-inlining');

// Playwright drives only its own patched Firefox, so Puppeteer drives the installed one.
test('in Firefox a learner watches a lab fail, steps back, fixes it and keeps the pass', async () => {
  test.skip(!executablePath && !process.env.CI, 'Firefox is not on PATH. Install it, or set FIREFOX_PATH.');
  if (!executablePath) throw new Error('CI must have Firefox on PATH, or name it in FIREFOX_PATH.');
  test.slow();
  const site = new OwnSite();
  await site.serve(SITE_FOLDER);
  const browser = await launch({ browser: 'firefox', executablePath, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.setViewport({ width: 1440, height: 900 });
    const faults: unknown[] = [];
    page.on('pageerror', (error) => faults.push(error));
    const textOf = (selector: string) => page.$eval(selector, ({ textContent }) => textContent);
    const verdict = () => textOf('[aria-label=Verdict]');
    const press = (name: string) =>
      page.locator(`::-p-xpath(//button[normalize-space()="${name}" or @aria-label="${name}"])`).click();

    await page.goto(`${site.origin}/learn/${lab.slug}/#lab`);
    await page.waitForSelector('[role=tabpanel] .view-line');
    await press('Check');
    await expect.poll(verdict).toContain('Failed: deadlock');

    const slider = await page.waitForSelector('[aria-label=Timeline] input[aria-label=Step]');
    const step = () => slider!.evaluate(({ value }) => Number(value));
    const last = await step();
    await press('Step back');
    await expect.poll(step).toBeLessThan(last);

    await page.locator('[role=tab]').click();
    await page.locator('[role=tabpanel]').click();
    await page.keyboard.down('Control');
    await page.keyboard.press('Home');
    await page.keyboard.up('Control');
    const line = lab.starter
      .split('\n')
      .findIndex((text) => text.endsWith('new TaskCompletionSource<string>();'));
    for (let down = 0; down < line; down++) await page.keyboard.press('ArrowDown');
    for (const key of ['End', 'ArrowLeft', 'ArrowLeft'] as const) await page.keyboard.press(key);
    await page.keyboard.type('TaskCreationOptions.RunContinuationsAsynchronously');
    await press('Check');
    await expect.poll(verdict).toContain('Passed');

    await page.goto(`${site.origin}/`);
    await expect.poll(() => textOf('main')).toMatch(/1 of \d+ labs passed/);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
    await site.stop();
  }
});
