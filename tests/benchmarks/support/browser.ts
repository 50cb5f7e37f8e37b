import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { chromium, type Page } from '@playwright/test';
import { serveSite } from '../../../labs/hosts/cli/serve';
import type { Bench } from '../../browser/support/bench';
import { installedBrowser } from '../../browser/support/find-browser';
import { SITE_FOLDER } from '../../browser/support/test';

/** Opens the built site, as its own server sends it. */
export async function withPage(use: (page: Page) => Promise<void>): Promise<void> {
  if (!existsSync(SITE_FOLDER)) throw new Error(`${SITE_FOLDER} is missing. Run "npm run build" first.`);
  const browser = await chromium.launch({
    executablePath: installedBrowser(),
    args: ['--js-flags=--expose-gc'],
  });
  const server = await serveSite(SITE_FOLDER, { host: '127.0.0.1', port: 0 });
  try {
    const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await use(await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 } }));
  } finally {
    await browser.close();
    server.close();
  }
}

/** Presses Check, and gives the time by the page's own clock until it shows a verdict that starts with `word`. */
export async function timeCheck(bench: Bench, word: 'Passed' | 'Failed'): Promise<number> {
  const verdict = await bench.verdict.elementHandle();
  const { text, milliseconds } = await bench.button('Check').evaluate(
    (button: HTMLElement, verdict) =>
      new Promise<{ text: string; milliseconds: number }>((resolve) => {
        const start = performance.now();
        let checking = false;
        new MutationObserver((_, observer) => {
          const running = document.querySelector('[role=progressbar]') !== null;
          checking ||= running;
          if (!checking || running) return;
          observer.disconnect();
          resolve({ text: verdict.textContent, milliseconds: performance.now() - start });
        }).observe(document.body, { childList: true, subtree: true });
        button.click();
      }),
    verdict,
  );
  await verdict.dispose();
  if (!text.startsWith(word)) throw new Error(`The verdict was: ${text}`);
  return milliseconds;
}
