import { watch } from 'node:fs';
import { buildBundles } from './site/bundles';
import { writeContent } from './site/content';
import { runNext } from './site/next';

/** An editor's save is often several file events. */
const SETTLE_MILLISECONDS = 200;

const [, contentIsSound] = await Promise.all([buildBundles(), writeContent()]);
if (!contentIsSound) process.exit(1);

/** A half-typed lab.ts throws, and that must not end the server. */
async function rebuild(): Promise<void> {
  try {
    if (await writeContent()) console.log('Content rebuilt. Reload the page.');
  } catch (error) {
    console.error(error);
  }
}

let pending: NodeJS.Timeout | undefined;
for (const folder of ['content', 'labs/exercises', 'labs/props']) {
  watch(folder, { recursive: true }, () => {
    clearTimeout(pending);
    pending = setTimeout(rebuild, SETTLE_MILLISECONDS);
  }).unref();
}
process.exitCode = await runNext('dev', ...process.argv.slice(2));
