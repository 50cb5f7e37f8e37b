import { defineConfig } from '@playwright/test';
import { installedBrowser } from './tests/browser/support/find-browser';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  globalSetup: './tests/browser/support/find-browser.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // A test that needed its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  workers: 2,
  reporter: 'list',
  // Generous on purpose: a busy machine must not fail a correct test.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: { executablePath: installedBrowser() },
    actionTimeout: 60_000,
    screenshot: 'only-on-failure',
  },
});
