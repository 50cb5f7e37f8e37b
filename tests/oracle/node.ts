import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ObservedOutcome, RealFile, RealProgram } from './outcome';
import { execute, ORACLE_CACHE, type Exit } from './process';

const UNSETTLED_TOP_LEVEL_AWAIT = 13;

/**
 * The path of a real Node 24, fetched on first use. It has a folder of its own because, as a dependency
 * of the project, it would replace `node` in every script and hide a break on Node 20.
 */
export function node24(): string {
  if (process.versions.node.startsWith('24.')) return process.execPath;
  const folder = join(ORACLE_CACHE, 'node24');
  const binary = join(folder, 'node_modules/node/bin/node');
  if (!existsSync(binary)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "allowScripts": { "node": true } }');
    execFileSync('npm', ['install', '--no-audit', '--no-fund', 'node@24'], { cwd: folder });
  }
  return binary;
}

function observe({ stdout: output, stderr, code, timedOut }: Exit): ObservedOutcome {
  if (timedOut || code === UNSETTLED_TOP_LEVEL_AWAIT) return { ending: 'hang', output };
  // Node signs the report of an uncaught error with its version.
  if (code === 0 || !/^Node\.js v24/m.test(stderr)) return { ending: 'finished', output };
  const assertion = /^AssertionError[^:\n]*: (.*)/m.exec(stderr);
  if (assertion) return { ending: 'expectation', detail: assertion[1], output };
  return { ending: 'exception', detail: /^(\w*Error)(?: \[\w+\])?: /m.exec(stderr)?.[1], output };
}

/** `entry` names the file to start; the others are there for it to import. */
export function buildForNode(files: RealFile[], entry = files[0].name): RealProgram {
  const folder = join(
    ORACLE_CACHE,
    'built',
    createHash('sha256').update(JSON.stringify(files)).digest('hex'),
  );
  mkdirSync(folder, { recursive: true });
  for (const { name, text } of files) writeFileSync(join(folder, name), text);
  const options = { cwd: folder, env: { TZ: 'UTC' } };
  return { run: async (timeout) => observe(await execute(node24(), [entry], { ...options, timeout })) };
}
