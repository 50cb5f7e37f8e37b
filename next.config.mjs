import { readFileSync } from 'node:fs';

const basePath = (process.env.BASE_PATH ?? '').replace(/\/$/, '');

const defaultHost = process.env.DEFAULT_HOST || 'worker';
if (!['worker', 'webcontainer'].includes(defaultHost)) {
  throw new Error(`DEFAULT_HOST must be "worker" or "webcontainer", not "${defaultHost}".`);
}

/** @type {import('next').NextConfig} */
export default {
  output: 'export',
  trailingSlash: true,
  basePath,
  env: {
    BASE_PATH: basePath,
    DEFAULT_HOST: defaultHost,
    WEBCONTAINER_API_KEY: process.env.WEBCONTAINER_API_KEY ?? '',
    BUNDLES: readFileSync(new URL('.cache/site/bundles.json', import.meta.url), 'utf8'),
  },
  // `npm run typecheck` covers the whole repository, so the build need not repeat it.
  typescript: { ignoreBuildErrors: true },
};
