import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import which from 'which';

/** The headless shell comes first: it opens a page for a fraction of what the whole browser spends. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'msedge',
];

/** The browser that CHROME_PATH names, or else one on PATH. */
export function installedBrowser(): string | undefined {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names ${chosen}, which does not exist.`);
  return chosen || (NAMES.map((name) => which.sync(name, { nothrow: true })).find(Boolean) ?? undefined);
}

/** Playwright's global set-up. Its installer does nothing when its browser is already there. */
export default function obtainBrowser(): void {
  if (installedBrowser()) return;
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  execFileSync(process.execPath, [playwright, 'install', '--only-shell', 'chromium'], { stdio: 'inherit' });
}
