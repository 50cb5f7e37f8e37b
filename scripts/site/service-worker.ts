import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { SERVICE_WORKER_PATH } from '../../content/addresses';
import { addressOf, isPage, listFiles } from './built-files';

const NEEDED_OFFLINE = /^404\.html$|\.(js|css|json|svg|woff2|ttf)$/;

/** Writes a service worker that holds exactly the files now in the folder. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const files = listFiles(folder)
    .filter((file) => (isPage(file) || NEEDED_OFFLINE.test(file)) && `/${file}` !== SERVICE_WORKER_PATH)
    .map((file) => {
      const digest = createHash('sha256')
        .update(readFileSync(join(folder, file)))
        .digest();
      // With the digest checked, a release that lands during the download fails it rather than mix with it.
      const integrity = `sha256-${digest.toString('base64')}`;
      return { url: `./${addressOf(file)}`, revision: digest.toString('hex', 0, 8), integrity };
    });
  await build({
    entryPoints: ['components/release/service-worker.ts'],
    outfile: join(folder, SERVICE_WORKER_PATH),
    define: { FILES: JSON.stringify(files) },
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'error',
  });
}
