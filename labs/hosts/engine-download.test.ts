import { afterEach, expect, test, vi } from 'vitest';
import { downloadEngine } from './engine-download';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['answered 503', { status: 503 }],
  ['a web page', { headers: { 'Content-Type': 'text/html; charset=utf-8' } }],
])('a download that failed (%s) is tried again, and one that worked is kept', async (cause, failure) => {
  const fetch = vi.fn(async () => new Response('Sign in', failure));
  vi.stubGlobal('fetch', fetch);
  await expect(downloadEngine(cause)).rejects.toThrow(cause);

  fetch.mockClear().mockImplementation(async () => new Response('engine'));
  expect([await downloadEngine(cause), await downloadEngine(cause)]).toEqual(['engine', 'engine']);
  expect(fetch).toHaveBeenCalledOnce();
});
