import { openPlayground } from './support/bench';
import { expect, test } from './support/test';

test.use({ expectedErrors: /Content Security Policy/ });

test('code that got out of the engine would find no network, storage or page in its worker', async ({
  page,
  origin,
}) => {
  const started = page.waitForEvent('worker', (worker) => worker.url().startsWith('blob:null'));
  const bench = await openPlayground(page, 'microtasks-before-timers');
  await bench.press('Run');
  const worker = await started;
  await expect(bench.verdict).toContainText('Finished');

  const reached = await worker.evaluate(async (site) => {
    const attempts = {
      arithmetic: () => 1 + 1,
      fetch: () => fetch(`${site}/`, { mode: 'no-cors' }),
      indexedDB: () => indexedDB.open('awaitable'),
      caches: () => caches.keys(),
      localStorage: () => localStorage.length,
      document: () => document.title,
    };
    const results = await Promise.allSettled(Object.values(attempts).map(async (attempt) => attempt()));
    return Object.keys(attempts).filter((_, index) => results[index].status === 'fulfilled');
  }, origin);
  expect(reached).toEqual(['arithmetic']);
});

test('output and error text are shown as text', async ({ page }) => {
  const markup = '<img src="/nothing" alt="injected">';
  const bench = await openPlayground(page, 'new-typescript');
  await bench.paste(`console.log('${markup}');\nthrow new Error('${markup}');`);
  await bench.press('Run');
  await expect(bench.verdict).toContainText(markup);
  await expect(bench.timeline).toContainText(markup);
  await expect(page.getByAltText('injected')).toHaveCount(0);
});
