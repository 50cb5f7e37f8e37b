import { openPlayground } from './support/bench';
import { expect, test } from './support/test';

test('C# gets completions, signature help and hovers', async ({ page }) => {
  const bench = await openPlayground(page, 'new-csharp');
  await bench.paste('var reply = new TaskCompletionSource<int>();\n');
  await page.keyboard.type('reply.TrySetR');
  await expect(page.getByRole('option', { name: /TrySetResult/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type('(');
  await expect(page.locator('.parameter-hints-widget')).toContainText('int result');

  await page.keyboard.press('Escape');
  await bench.editor.locator('.view-line').first().getByText('reply').hover();
  await expect(page.locator('.monaco-hover').filter({ visible: true })).toContainText(
    'TaskCompletionSource<int>',
  );
});

test('TypeScript gets type errors and completions, with Node’s modules in scope', async ({ page }) => {
  const bench = await openPlayground(page, 'new-typescript');
  await bench.paste(
    "import { EventEmitter } from 'node:events';\nconst count: number = 'one';\nawait Promise.withResolvers().promise;\nconsole.log(count);\n",
  );
  await expect(bench.editor.locator('.squiggly-error')).toHaveCount(1);
  await page.keyboard.type('new EventEmitter().listenerC');
  await expect(page.getByRole('option', { name: /listenerCount/ })).toBeVisible();
});
