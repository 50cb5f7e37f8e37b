import type { AddressInfo } from 'node:net';
import { loadLab } from '../../labs/exercises/catalog';
import { serveSite } from '../../labs/hosts/cli/serve';
import { openLab } from './support/bench';
import { installedBrowser } from './support/find-browser';
import { openLink, scan, shareLink, V1_LINKS } from './support/links';
import { expect, SITE_FOLDER, test as anywhere } from './support/test';

/** Localhost counts as secure, which would hide what a room lacks. This name leads to the same loopback server. */
const ROOM = 'room.test';

const test = anywhere.extend({
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const server = await serveSite(SITE_FOLDER, { host: '127.0.0.1', port: 0, room: ROOM });
      await provide(`http://${ROOM}:${(server.address() as AddressInfo).port}`);
      server.closeAllConnections();
      server.close();
    },
    { scope: 'worker' },
  ],
});

test.use({
  launchOptions: {
    executablePath: installedBrowser(),
    args: [`--host-resolver-rules=MAP ${ROOM} 127.0.0.1`, '--no-proxy-server'],
  },
  expectedErrors: /Cross-Origin-Opener-Policy header has been ignored/,
});

test('on plain HTTP a lab is checked, saved, shared and exported', async ({ page, context, origin }) => {
  const bench = await openLab(page, 'continuation-inlining');
  const secureOnly = await page.evaluate(() =>
    [navigator.clipboard, navigator.locks, navigator.serviceWorker, crypto.subtle, crypto.randomUUID].filter(
      Boolean,
    ),
  );
  expect(secureOnly).toEqual([]);
  const { solution } = loadLab('continuation-inlining');
  await bench.paste(solution);
  await page.reload();
  expect(await bench.draft('Connection.cs')).toBe(solution);
  await bench.press('Check');
  await expect(bench.verdict).toContainText('Passed');

  const link = await shareLink(bench);
  expect(new URL(link).origin).toBe(origin);
  await bench.press('Share');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByText('Copied.')).toBeVisible();
  await page.evaluate(() =>
    addEventListener('paste', (event) => (document.title = event.clipboardData!.getData('text'))),
  );
  await page.keyboard.press('ControlOrMeta+V');
  await expect(page).toHaveTitle(link);

  const recipient = await openLink(await context.newPage(), link);
  await recipient.press('Replay');
  await expect(recipient.verdict).toContainText('one exact schedule');

  await page.goto(V1_LINKS.workshop);
  await expect(page.getByRole('status', { name: 'Your progress' })).toHaveText('1 of 3 labs passed');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export progress' }).click();
  expect((await download).suggestedFilename()).toMatch(/\.json$/);

  const typescript = await openLab(page, 'lost-wakeup');
  await typescript.press('Check');
  await expect(typescript.verdict).toContainText('Failed');
});

test('a facilitator at localhost hands out the room’s address', async ({ browser, origin }) => {
  const page = await browser.newPage({ baseURL: origin.replace(ROOM, 'localhost') });
  await page.goto('/workshop/');
  await page.getByRole('button', { name: 'Half a day' }).first().click();
  const link = await page.getByRole('textbox', { name: 'Workshop link' }).inputValue();
  expect(link.split('#')[0]).toBe(`${origin}/workshop/`);
  expect(await scan(page.getByRole('img', { name: 'QR code' }))).toBe(link);

  const bench = await openLab(page, 'signal-reset');
  expect(new URL(await shareLink(bench)).origin).toBe(origin);
  await page.close();
});
