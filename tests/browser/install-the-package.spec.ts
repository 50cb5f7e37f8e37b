import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from '@playwright/test';
import { listLabSlugs } from '../../labs/exercises/catalog';
import { openLab } from './support/bench';

/** Node may print a warning of its own first. */
async function announcedAddress(input: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface({ input })) {
    const address = /http:\S+/.exec(line);
    if (address) return address[0];
  }
  throw new Error('The server ended without giving its address.');
}

test('the tarball, installed in an empty folder, serves the site and runs and checks programs', async ({
  browser,
}) => {
  const folder = mkdtempSync(join(tmpdir(), 'awaitable-package-'));
  const npm = (cwd: string, ...args: string[]) =>
    execFileSync('npm', args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 26 });
  // The site is built already, so packing need not build it again.
  const packed = JSON.parse(npm('.', 'pack', '--ignore-scripts', '--json', '--pack-destination', folder));
  const [{ filename, files }] = Object.values(packed) as { filename: string; files: { path: string }[] }[];
  expect(files.filter(({ path }) => /\/(right|wrong)\/|^tests\//.test(path))).toEqual([]);
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', '--offline', '--no-audit', '--no-fund', `./${filename}`);

  const bin = join(folder, 'node_modules/.bin/awaitable');
  const awaitable = (...args: string[]) => spawnSync(bin, args, { cwd: folder, encoding: 'utf8' });
  writeFileSync(join(folder, 'a.cs'), 'Console.WriteLine(await Task.Run(() => 7 / 2));');
  writeFileSync(join(folder, 'a.ts'), 'console.log(await Promise.resolve(7 / 2));');
  expect([awaitable('run', 'a.cs').stdout, awaitable('run', 'a.ts').stdout]).toEqual(['3\n', '3.5\n']);
  expect(awaitable('check', 'continuation-inlining')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('deadlock'),
  });
  expect(JSON.parse(awaitable('list', '--json').stdout).map(({ slug }) => slug)).toEqual(listLabSlugs());

  const server = spawn(bin, ['serve', '--port', '0'], { cwd: folder });
  try {
    const page = await browser.newPage({ baseURL: await announcedAddress(server.stderr) });
    for (const slug of listLabSlugs())
      expect((await page.request.get(`/learn/${slug}/`)).status(), slug).toBe(200);
    const bench = await openLab(page, 'continuation-inlining');
    await bench.press('Check');
    await expect(bench.verdict).toContainText('deadlock');
    await page.close();
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
});
