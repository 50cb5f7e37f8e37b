import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';

/** A base path is compiled into the pages, so the browser tests need this one-lesson site to try one. */
const FOLDER = '.cache/sub-path-site';

rmSync(FOLDER, { recursive: true, force: true });
execFileSync(
  process.execPath,
  [...process.execArgv, 'scripts/build.ts', '--only', 'continuation-inlining', '--out', FOLDER],
  { stdio: 'inherit', env: { ...process.env, BASE_PATH: '/teach/async', SITE_URL: 'https://example.org' } },
);
