import { AxeBuilder } from '@axe-core/playwright';
import { readSiteContent } from '../../content/built';
import { GUIDES } from '../../content/guides';
import { SYMPTOMS } from '../../content/symptoms';
import { expect, PHONE, test } from './support/test';

const { lessons } = readSiteContent();

test('a reader goes from what they see to a lesson', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Symptoms', exact: true }).click();
  for (const [symptom, name] of Object.entries(SYMPTOMS)) {
    const expected = lessons.filter(({ symptoms }) => symptoms.some((named) => named === symptom));
    await expect(page.getByRole('region', { name }).getByRole('listitem')).toHaveCount(expected.length);
  }
  const { title } = lessons.find(({ slug }) => slug === 'continuation-inlining')!;
  await page
    .getByRole('region', { name: SYMPTOMS['replies-stop'] })
    .getByRole('link', { name: title })
    .click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
});

test('the reference is browsed and searched, and loads its members only then', async ({ page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto(GUIDES.reference.path);
  const search = page.getByRole('searchbox', { name: 'Search types and members' });
  await expect(search).toBeEnabled();
  expect(fetched.filter((url) => url.endsWith('reference.json'))).toEqual([]);

  await page.getByRole('button', { name: 'SemaphoreSlim', exact: true }).click();
  await expect(page.getByRole('article', { name: 'SemaphoreSlim' })).toContainText('Release(');

  const first = page.getByRole('article').getByRole('article').first();
  await search.fill('task.whenall');
  await expect(first).toHaveAccessibleName('Task');
  await expect(first.getByRole('listitem').filter({ hasNotText: 'WhenAll' })).toHaveCount(0);
  await search.fill('queueMicrotask');
  await expect(first).toContainText('Node 24');
  await search.fill('SqlConnection');
  await expect(page.getByRole('search').getByRole('status')).toHaveText('Nothing here has that name.');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  for (const { path, title } of Object.values(GUIDES)) {
    test(`${path} is linked from the footer, fits the screen and passes axe`, async ({ page }) => {
      await page.goto('/playground/');
      await page.getByRole('navigation', { name: 'Guides' }).getByRole('link', { name: title }).click();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
      const { violations } = await new AxeBuilder({ page })
        .withTags(['wcag2a', 'wcag2aa', 'wcag22aa'])
        .analyze();
      expect(violations).toEqual([]);
    });
  }
});
