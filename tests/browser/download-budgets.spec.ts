import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Bench } from './support/bench';
import { expect, SITE_FOLDER, test } from './support/test';

function gzippedBytes(paths: string[]): number {
  return [...new Set(paths)].reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(SITE_FOLDER, path))).length,
    0,
  );
}

test('a reader downloads little to read, little more for a verdict, and the editor apart', async ({
  page,
}) => {
  const paths: string[] = [];
  page.on(
    'request',
    (request) => request.url().startsWith('http') && paths.push(new URL(request.url()).pathname),
  );
  const isEditor = (path: string) => /^\/bundles\/(editor|codicon)/.test(path);

  await page.goto('/learn/continuation-inlining/');
  const bench = new Bench(page, page.getByRole('region', { name: /^Lab:/ }));
  await expect(bench.button('Check')).toBeEnabled();
  const toRead = gzippedBytes(paths.splice(0).filter((path) => path.endsWith('.js')));

  await bench.press('Check');
  await expect(bench.timeline).toBeVisible();
  const toVerdict = gzippedBytes(paths.filter((path) => path.endsWith('.js') && !isEditor(path)));

  await bench.paste('class C { void M() { ');
  await page.keyboard.type('Task.Del');
  await expect(page.getByRole('option', { name: /Delay/ })).toBeVisible();
  const editor = gzippedBytes(paths.filter(isEditor));

  console.log(`Gzipped bytes: ${toRead} to read, ${toVerdict} more to a verdict, ${editor} for the editor.`);
  expect(toRead).toBeLessThanOrEqual(170_000);
  expect(toVerdict).toBeLessThanOrEqual(400_000);
  expect(editor).toBeLessThanOrEqual(1_100_000);
});
