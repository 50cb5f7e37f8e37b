import { afterEach, expect, test, vi } from 'vitest';
import { deploymentProblem, publicUrl } from './deployment';

function deploy(siteUrl: string, basePath: string) {
  vi.stubEnv('SITE_URL', siteUrl);
  vi.stubEnv('BASE_PATH', basePath);
}
afterEach(() => vi.unstubAllEnvs());

test.each([
  ['', '', 'http://127.0.0.1:3000/a/'],
  ['https://example.org/', '/async/', 'https://example.org/async/a/'],
  ['https://example.org/async', '/async', 'https://example.org/async/a/'],
])('SITE_URL "%s" and BASE_PATH "%s" give %s', (siteUrl, basePath, expected) => {
  deploy(siteUrl, basePath);
  expect([deploymentProblem(), publicUrl('/a/')]).toEqual([null, expected]);
});

test.each([
  ['example.org', '', 'SITE_URL must be an address'],
  ['https://example.org/async', '', 'set BASE_PATH to /async'],
  ['', 'async', 'BASE_PATH must be a path'],
])('SITE_URL "%s" and BASE_PATH "%s" are refused', (siteUrl, basePath, reason) => {
  deploy(siteUrl, basePath);
  expect(deploymentProblem()).toContain(reason);
});
