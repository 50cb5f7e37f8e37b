import { randomBytes } from 'node:crypto';
import { cpSync } from 'node:fs';
import { Command } from 'commander';
import { deploymentProblem } from '../content/deployment';
import { buildBundles } from './site/bundles';
import { writeContent } from './site/content';
import { finishSite } from './site/finish';
import { runNext } from './site/next';

const command = new Command('npm run build --')
  .description(
    'Builds the site into out/. Set BASE_PATH, such as /learn-async, to serve it under a sub-path, ' +
      'and SITE_URL, such as https://example.org, for the sitemap and link previews.',
  )
  .option('--only <slugs>', 'build only these lessons, and leave links unchecked', (list) => list.split(','))
  .option('--out <folder>', 'also copy the site into this folder')
  .parse();
const { only, out } = command.opts<{ only?: string[]; out?: string }>();

const problem = deploymentProblem();
if (problem) command.error(problem);
process.env.AWAITABLE_RELEASE = randomBytes(6).toString('hex');

const [, contentIsSound] = await Promise.all([buildBundles(), writeContent(only)]);
process.exitCode = contentIsSound ? await runNext('build') : 1;
if (process.exitCode === 0) {
  await finishSite('out');
  if (out) cpSync('out', out, { recursive: true });
}
