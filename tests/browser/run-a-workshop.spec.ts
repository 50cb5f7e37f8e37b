import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { packAgenda } from '../../components/workshop/agenda';
import { loadLab } from '../../labs/exercises/catalog';
import { violations } from './support/axe';
import { Bench } from './support/bench';
import { scan, V1_LINKS } from './support/links';
import { expect, PHONE, test } from './support/test';

const agendaOf = (page: Page) => page.getByRole('list', { name: 'Agenda' }).getByRole('link');

function slugsOf(page: Page): Promise<string[]> {
  return agendaOf(page).evaluateAll((links) =>
    links.map((link) => link.getAttribute('href')!.split('/').at(-2)!),
  );
}

test('a facilitator starts from a preset, reorders it, and gets one link and its QR code', async ({
  page,
}) => {
  await page.goto('/workshop/');
  await page.getByRole('group', { name: 'C# presets' }).getByRole('button', { name: '90 minutes' }).click();
  const order = page.getByRole('list', { name: 'Running order' }).getByRole('listitem');
  const total = page.getByRole('status', { name: 'Total time' });
  const sum = async () =>
    (await order.allInnerTexts()).reduce((minutes, text) => minutes + Number(/(\d+) min/.exec(text)![1]), 0);
  const preset = await sum();
  expect(preset).toBeGreaterThanOrEqual(60);
  expect(preset).toBeLessThanOrEqual(90);

  const extra = page.getByRole('checkbox', { checked: false }).last();
  await extra.click();
  const minutes = await sum();
  expect(minutes).toBeGreaterThan(preset);
  await expect(total).toContainText(
    `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ''}`,
  );

  const removers = await page
    .getByRole('button', { name: /^Remove / })
    .evaluateAll((buttons) => buttons.map(({ ariaLabel }) => ariaLabel!));
  const [first, second, ...rest] = removers.map((label) => label.replace('Remove ', ''));
  await page.getByRole('button', { name: `Move ${first} later` }).press('Enter');
  await expect(page.getByRole('button', { name: `Move ${first} later` })).toBeFocused();
  await page.getByRole('textbox', { name: 'Title' }).fill('<i>Team</i> & friends');
  await page.reload();

  const link = await page.getByRole('textbox', { name: 'Workshop link' }).inputValue();
  expect(await scan(page.getByRole('img', { name: 'QR code' }))).toBe(link);
  await page.evaluate(() => localStorage.clear());
  await page.goto(link);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<i>Team</i> & friends');
  await expect(agendaOf(page)).toHaveText([second, first, ...rest]);
});

test('a participant follows the agenda’s order, sees their progress, and takes it home', async ({ page }) => {
  await page.goto(V1_LINKS.workshop);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Friday’s async hour');
  expect(await slugsOf(page)).toEqual(['signal-reset', 'lost-wakeup', 'continuation-inlining']);
  const progress = page.getByRole('status', { name: 'Your progress' });
  await expect(progress).toHaveText('0 of 3 labs passed');

  await page.getByRole('link', { name: 'Start the first lesson' }).click();
  await expect(page.getByRole('navigation', { name: 'Workshop' })).toContainText('1 of 3');
  await page.getByRole('link', { name: /Next on the agenda/ }).click();
  await expect(page).toHaveURL(/lost-wakeup\/$/);
  await expect(page.getByRole('link', { name: /Previous on the agenda/ })).toHaveAttribute(
    'href',
    /signal-reset/,
  );
  await page.getByRole('link', { name: /Next on the agenda/ }).click();
  await expect(page).toHaveURL(/continuation-inlining\/$/);

  const bench = new Bench(page, page.getByRole('region', { name: /^Lab:/ }));
  await bench.paste(loadLab('continuation-inlining').solution);
  await bench.press('Check');
  await expect(bench.verdict).toContainText('Passed');
  await page.getByRole('link', { name: /End of the agenda/ }).click();
  await expect(progress).toHaveText('1 of 3 labs passed');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export progress' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('continuation-inlining');

  await page.goto('/workshop/');
  await page.getByRole('button', { name: 'Stop following it' }).click();
  await page.goto('/learn/signal-reset/');
  await expect(bench.button('Check')).toBeEnabled();
  await expect(page.getByRole('link', { name: /agenda/ })).toHaveCount(0);
});

test('a cut-off agenda says so, and a lesson that is not here is named', async ({ page }) => {
  await page.goto(V1_LINKS.workshop.slice(0, -5));
  const alert = page.getByRole('main').getByRole('alert');
  await expect(alert).toContainText('damaged or cut short');

  const packed = packAgenda({ title: '', lessons: ['from-the-future', 'signal-reset'] });
  await page.goto(`/workshop/#agenda=${packed.ok && packed.value}`);
  await expect(alert).toContainText('from-the-future');
  expect(await slugsOf(page)).toEqual(['signal-reset']);
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('the agenda and the planner fit the screen', async ({ page }) => {
    await page.goto(V1_LINKS.workshop);
    await expect(page.getByRole('textbox', { name: 'Workshop link' })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await page.getByRole('button', { name: 'Plan a workshop from this one' }).tap();
    await expect(page.getByRole('status', { name: 'Total time' })).toContainText('3 lessons');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test('axe finds nothing in the agenda or the planner, in either theme', async ({ page }) => {
  await page.goto(V1_LINKS.workshop);
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Plan a workshop from this one' }).click();
  await expect(page.getByRole('list', { name: 'Running order' })).toBeVisible();
  expect(await violations(page)).toEqual([]);
});
