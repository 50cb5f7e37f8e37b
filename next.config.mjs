import { readFileSync } from 'node:fs';

const basePath = (process.env.BASE_PATH ?? '').replace(/\/$/, '');

/** @type {import('next').NextConfig} */
export default {
  output: 'export',
  trailingSlash: true,
  basePath,
  env: {
    BASE_PATH: basePath,
    BUNDLES: readFileSync(new URL('.cache/site/bundles.json', import.meta.url), 'utf8'),
  },
  // `npm run typecheck` covers the whole repository, so the build need not repeat it.
  typescript: { ignoreBuildErrors: true },
};
