import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'node-html-parser';
import { OwnSite } from './support/own-site';
import { Bench } from './support/bench';
import { expect, SITE_FOLDER, test } from './support/test';

const LESSON = '/learn/continuation-inlining/';

test.use({ expectedErrors: /404|net::ERR_FAILED/ });

test('search opens from the keyboard, survives a failed download and finds lessons and APIs', async ({
  page,
}) => {
  await page.goto('/learn/signal-reset/');
  await expect(page.getByRole('button', { name: 'Search' })).toBeEnabled();
  await page.route('**/search.json', (route) => route.abort(), { times: 1 });
  await page.keyboard.press('ControlOrMeta+k');
  const dialog = page.getByRole('dialog', { name: 'Search' });
  await dialog.getByRole('button', { name: 'Try again' }).press('Enter');

  await page.keyboard.type('<b>zzqqzz');
  await expect(dialog.getByRole('status')).toHaveText('Nothing matches “<b>zzqqzz”.');
  await dialog.getByRole('searchbox').fill('RunContinuationsAsynchronously');
  await expect(dialog.locator(`a[href^="${LESSON}"]`).first()).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await expect(dialog.getByRole('link').first()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();

  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('StringBuilder.AppendLine');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('article', { name: 'StringBuilder', exact: true })).toContainText('AppendLine');
});

test('every page in the sitemap has its own title and description, and a preview image', async ({
  request,
}) => {
  const text = async (url: string) => (await request.get(new URL(url).pathname)).text();
  const sitemap = await text(/^Sitemap: (.+)$/m.exec(await (await request.get('/robots.txt')).text())![1]);
  const pages = [...sitemap.matchAll(/<loc>(.+?)<\/loc>/g)].map(([, url]) => url);
  const paths = pages.map((url) => new URL(url).pathname);
  expect(paths).toEqual(expect.arrayContaining(['/', '/playground/', '/workshop/', LESSON]));
  expect(paths.filter((path) => /404|not-found/.test(path))).toEqual([]);

  const seen = new Set<string | undefined>([undefined, '']);
  for (const url of pages) {
    const head = parse(await text(url));
    const meta = (name: string) => head.querySelector(`meta[property="og:${name}"]`)?.getAttribute('content');
    for (const words of [meta('title'), meta('description')]) {
      expect(seen, url).not.toContain(words);
      seen.add(words);
    }
    expect(head.querySelector('title')?.text).toBe(meta('title'));
    const image = await (await request.get(new URL(meta('image')!).pathname)).body();
    expect([image.toString('latin1', 1, 4), image.readUInt32BE(16)]).toEqual(['PNG', 1200]);
  }
});

test('a cut-off address gets a 404 page that offers the lesson', async ({ page }) => {
  expect((await page.goto('/learn/continuation-inl'))?.status()).toBe(404);
  await page.getByRole('navigation', { name: 'Did you mean' }).getByRole('link').click();
  await expect(page).toHaveURL(LESSON);
});

for (const encoding of ['br', 'gzip']) {
  test(`a page is sent in ${encoding}`, async ({ request }) => {
    const response = await request.get(LESSON, { headers: { 'Accept-Encoding': encoding } });
    expect(response.headers()['content-encoding']).toBe(encoding);
    expect(await response.text()).toBe(readFileSync(join(SITE_FOLDER, LESSON, 'index.html'), 'utf8'));
  });
}

test.describe('under a sub-path', () => {
  const folder = process.env.SUB_PATH_SITE_FOLDER ?? '.cache/sub-path-site';
  const site = new OwnSite();
  test.skip(
    !existsSync(folder) && !process.env.CI,
    'Run "npm run build:sub-path" to make the site for this test.',
  );
  test.use({
    expectedErrors: null,
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    baseURL: async ({}, provide) => {
      await site.serve(folder);
      await provide(site.origin);
      await site.stop();
    },
  });

  test('links, search, a lab and the offline copy all keep to it', async ({ page }) => {
    const strays = () =>
      page
        .locator('[href^="/"]:not([rel=preconnect]), [src^="/"]')
        .evaluateAll((all) =>
          all.map((element) => element.getAttribute('href') ?? element.getAttribute('src')!),
        )
        .then((urls) => urls.filter((url) => !url.startsWith('/teach/async/')));

    await page.goto('/teach/async/');
    await page.getByRole('button', { name: 'Make available offline' }).click();
    await expect(page.getByText('The whole course is available offline')).toBeVisible();
    expect(await strays()).toEqual([]);
    await site.stop();

    await page.getByRole('button', { name: 'Search' }).click();
    await page.keyboard.type('RunContinuationsAsynchronously');
    await page.getByRole('dialog').locator(`a[href*="${LESSON}"]`).first().click();
    const bench = new Bench(page, page.getByRole('region', { name: /^Lab:/ }));
    await bench.waitForMonaco();
    await bench.press('Check');
    await expect(bench.timeline).toBeVisible();
    expect(await strays()).toEqual([]);

    await page.getByRole('link', { name: 'Open this lab in the playground' }).click();
    await expect(page.getByRole('tabpanel')).toContainText('class Connection');
    for (const [, url] of readFileSync(join(folder, 'sitemap.xml'), 'utf8').matchAll(/<loc>(.+?)</g)) {
      expect(url).toMatch(/^https:\/\/example\.org\/teach\/async\//);
      await page.goto(new URL(url).pathname);
      expect(await strays(), url).toEqual([]);
    }
  });
});
