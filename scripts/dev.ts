import { watch } from 'node:fs';
import { buildBundles } from './site/bundles';
import { writeContent } from './site/content';
import { runNext } from './site/next';

/** An editor's save is often several file events. */
const SETTLE_MILLISECONDS = 200;

const [, contentIsSound] = await Promise.all([buildBundles(), writeContent()]);
if (!contentIsSound) process.exit(1);

let pending: NodeJS.Timeout | undefined;
for (const folder of ['content', 'labs/exercises', 'labs/props']) {
  watch(folder, { recursive: true }, () => {
    clearTimeout(pending);
    pending = setTimeout(async () => {
      if (await writeContent()) console.log('Content rebuilt. Reload the page.');
    }, SETTLE_MILLISECONDS);
  }).unref();
}
process.exitCode = await runNext('dev', ...process.argv.slice(2));
