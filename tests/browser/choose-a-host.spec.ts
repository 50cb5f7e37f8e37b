import { test as unguarded, type Page } from '@playwright/test';
import { serveSite } from '../../labs/hosts/cli/serve';
import { openLab } from './support/bench';
import { expect, SITE_FOLDER, test } from './support/test';

async function chooseContainer(page: Page, slug: string) {
  const bench = await openLab(page, slug);
  await bench.root.getByRole('combobox', { name: 'Run in' }).selectOption('webcontainer');
  return bench;
}

test.describe('with StackBlitz out of reach', () => {
  test.use({ expectedErrors: /stackblitz\.com|ERR_FAILED/ });

  test('the remote runtime hangs while booting, the lab says so, and the check goes on in the worker', async ({
    page,
  }) => {
    await page.clock.install();
    const bench = await chooseContainer(page, 'continuation-inlining');
    await bench.paste('// my attempt\npublic class Connection { int x = ""; }');
    const asked = page.waitForRequest(/^https:\/\/stackblitz\.com\/headless/);
    await bench.press('Check');
    await asked;
    await page.clock.fastForward(31_000);

    await expect(
      bench.root.getByRole('alert').filter({ hasText: 'did not start within 30 seconds' }),
    ).toBeVisible();
    await expect(bench.verdict).toContainText('CS0029');
    await expect(bench.editor).toContainText('my attempt');
    await expect(bench.root.getByRole('combobox', { name: 'Run in' })).toHaveValue('worker');
  });
});

test('on a host without the isolation headers, the lab says so and never contacts StackBlitz', async ({
  page,
}) => {
  await page.addInitScript(() => Object.defineProperty(window, 'crossOriginIsolated', { value: false }));
  const bench = await chooseContainer(page, 'continuation-inlining');
  await bench.press('Check');
  await expect(
    bench.root.getByRole('alert').filter({ hasText: 'needs cross-origin isolation' }),
  ).toBeVisible();
  await expect(bench.verdict).toContainText('deadlock');
});

unguarded('the hosted WebContainer service runs a lab, with and without the model', async ({ browser }) => {
  unguarded.skip(
    !process.env.WEBCONTAINER_LIVE,
    'It contacts stackblitz.com. Set WEBCONTAINER_LIVE=1 to run it.',
  );
  const server = await serveSite(SITE_FOLDER, { host: '127.0.0.1', port: 0 });
  try {
    const page = await browser.newPage({ baseURL: `http://127.0.0.1:${server.address().port}` });
    const bench = await chooseContainer(page, 'promise-deadlock');
    await bench.press('Check');
    await expect(bench.verdict).toContainText('deadlock', { timeout: 120_000 });
    await expect(bench.root.getByRole('combobox', { name: 'Run in' })).toHaveValue('webcontainer');
    await bench.press('Try without the model');
    await expect(bench.root.getByRole('group', { name: 'The WebContainer’s output' })).toContainText(
      'Node v',
    );
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
