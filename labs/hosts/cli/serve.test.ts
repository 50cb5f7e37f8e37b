import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { SECURITY_HEADERS } from './headers';
import { serveSite } from './serve';

const folder = mkdtempSync(join(tmpdir(), 'awaitable-serve-'));
const files = {
  'secret.txt': 'secret',
  'out/404.html': 'lost',
  'out/learn/a/index.html': 'lesson',
  'out/bundles/engine.1.js': 'engine',
  'out/bundles/old.js': 'old',
  'nested/404.html': '<script src="/teach/async/_next/static/a.js"></script>',
  'nested/index.html': 'home',
  'nested/_next/static/a.js': 'script',
  'out/bundles/engine.1.js.gz': gzipSync('engine'),
};
for (const [name, contents] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), contents);
}
const server = await serveSite(join(folder, 'out'), { port: 0, host: '127.0.0.1' });
const { port } = server.address();

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

test('a page is isolated and revalidated, and a bundle is compressed and kept', async () => {
  const page = await fetch(`http://127.0.0.1:${port}/learn/a/`);
  expect(await page.text()).toBe('lesson');
  expect(Object.fromEntries(page.headers)).toMatchObject({
    'cache-control': 'no-cache',
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  const bundle = await fetch(`http://127.0.0.1:${port}/bundles/engine.1.js`);
  expect(await bundle.text()).toBe('engine');
  expect(Object.fromEntries(bundle.headers)).toMatchObject({
    'content-encoding': 'gzip',
    'cache-control': expect.stringContaining('immutable'),
  });
});

// fetch would tidy these paths before sending them.
test.each(['/../secret.txt', '/%2e%2e/secret.txt', '/learn/..%2f..%2fsecret.txt', '/%', '/nowhere/'])(
  '%s is not found',
  async (path) => {
    const response = await new Promise((resolve) => get({ host: '127.0.0.1', port, path }, resolve));
    expect([response.statusCode, (await response.toArray()).join('')]).toEqual([404, 'lost']);
  },
);

test('a build made while serving is what is served', async () => {
  rmSync(join(folder, 'out/bundles/old.js'));
  writeFileSync(join(folder, 'out/bundles/new.js'), 'new');
  expect((await fetch(`http://127.0.0.1:${port}/bundles/old.js`)).status).toBe(404);
  expect(await (await fetch(`http://127.0.0.1:${port}/bundles/new.js`)).text()).toBe('new');
});

test.each(['bytes=-2', 'bytes=4-1'])('a request for %s gets the whole file', async (range) => {
  const page = await fetch(`http://127.0.0.1:${port}/learn/a/`, { headers: { range } });
  expect([page.status, await page.text()]).toEqual([200, 'lesson']);
});

test('a site built for a sub-path is served there, and names its room', async () => {
  const nested = await serveSite(join(folder, 'nested'), { port: 0, host: '127.0.0.1', room: 'room.test' });
  onTestFinished(() => void nested.close());
  const origin = `http://127.0.0.1:${nested.address().port}`;
  for (const path of ['/', '/teach/async', '/teach/async/?a=b']) {
    const home = await fetch(origin + path);
    expect([new URL(home.url).pathname, await home.text()]).toEqual(['/teach/async/', 'home']);
  }
  const { headers } = await fetch(`${origin}/teach/async/_next/static/a.js`);
  expect(headers.get('cache-control')).toContain('immutable');
  expect(headers.get('awaitable-room')).toBe(`http://room.test:${nested.address().port}`);
  expect((await fetch(`${origin}/_next/static/a.js`)).status).toBe(404);
  expect((await fetch(`http://127.0.0.1:${port}/learn/a/`)).headers.has('awaitable-room')).toBe(false);
});

test('a taken port and an unbuilt site are each named', async () => {
  await expect(serveSite(join(folder, 'out'), { port, host: '127.0.0.1' })).rejects.toThrow(
    `Port ${port} is already in use`,
  );
  await expect(serveSite(folder, { port: 0, host: '127.0.0.1' })).rejects.toThrow('npm run build');
});

test('the deployment guide gives the headers that are sent', () => {
  const guide = readFileSync('docs/deployment.md', 'utf8');
  for (const [name, value] of Object.entries(SECURITY_HEADERS))
    expect(guide).toContain(`${name}: ${value}\n`);
});
