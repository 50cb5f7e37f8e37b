import { cpSync } from 'node:fs';
import { Command } from 'commander';
import { buildBundles } from './site/bundles';
import { writeContent } from './site/content';
import { runNext } from './site/next';

const { only, out } = new Command('npm run build --')
  .description(
    'Builds the site into out/. Set BASE_PATH, such as /learn-async, to serve it under a sub-path.',
  )
  .option('--only <slugs>', 'build only these lessons, and leave links unchecked', (list) => list.split(','))
  .option('--out <folder>', 'also copy the site into this folder')
  .parse()
  .opts<{ only?: string[]; out?: string }>();

const [, contentIsSound] = await Promise.all([buildBundles(), writeContent(only)]);
process.exitCode = contentIsSound ? await runNext('build') : 1;
if (out && process.exitCode === 0) cpSync('out', out, { recursive: true });
