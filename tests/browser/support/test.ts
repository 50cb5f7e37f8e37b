import type { AddressInfo } from 'node:net';
import { test as base, expect } from '@playwright/test';
import { serveSite } from '../../../labs/hosts/cli/serve';

/** The built site. SITE_FOLDER points the tests at a copy, such as one made by `npm run build -- --out`. */
export const SITE_FOLDER = process.env.SITE_FOLDER ?? 'out';

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

interface Fixtures {
  /** Console errors that a test brings about on purpose. Any other fails it. */
  expectedErrors: RegExp | null;
  guard: void;
}

/** Every test runs against the product's own server and headers, and fails if a request leaves that origin. */
export const test = base.extend<Fixtures, { origin: string }>({
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const server = await serveSite(SITE_FOLDER, { host: '127.0.0.1', port: 0 });
      await provide(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
      server.closeAllConnections();
      server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ origin }, provide) => provide(origin),
  expectedErrors: [null, { option: true }],
  guard: [
    async ({ context, baseURL, expectedErrors }, provide) => {
      const faults: string[] = [];
      await context.route(
        (url) => url.protocol.startsWith('http') && url.origin !== baseURL,
        (route) => {
          faults.push(`A request left the site: ${route.request().url()}`);
          return route.abort();
        },
      );
      context.on('weberror', (error) => faults.push(error.error().stack || error.error().message));
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      await provide();
      expect(faults.filter((fault) => !expectedErrors?.test(fault))).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
