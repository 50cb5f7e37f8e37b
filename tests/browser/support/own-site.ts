import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { serveSite } from '../../../labs/hosts/cli/serve';
import { listFiles } from '../../../scripts/site/built-files';
import { writeServiceWorker } from '../../../scripts/site/service-worker';

/** A server that one test may really switch off, since a browser's offline switch can miss a service worker. */
export class OwnSite {
  private server?: Server;
  private port = 0;

  get origin(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  /** Replaces whatever was being served, at the same address. */
  async serve(folder: string): Promise<void> {
    await this.stop();
    this.server = await serveSite(folder, { host: '127.0.0.1', port: this.port });
    this.port = (this.server.address() as AddressInfo).port;
  }

  async stop(): Promise<void> {
    const closed = new Promise((resolve) => (this.server ? this.server.close(resolve) : resolve(null)));
    this.server?.closeAllConnections();
    await closed;
  }
}

/** Copies a site as a later build would leave it: with another release, and its data and bundles renamed. */
export async function makeNextRelease(from: string, to: string): Promise<string> {
  cpSync(from, to, { recursive: true, filter: (path) => !/\.(gz|br|txt|png)$/.test(path) });
  rmSync(join(to, 'service-worker.js'));
  const { release } = JSON.parse(readFileSync(join(to, 'release.json'), 'utf8'));
  // Names keep their length, which the pages' embedded data depends on.
  const next = 'f'.repeat(release.length);
  const renamed = new Map<string, string>([[release, next]]);
  renameSync(join(to, 'data', release), join(to, 'data', next));
  for (const bundle of listFiles(join(to, 'bundles')).filter((file) => file.startsWith('engine'))) {
    renamed.set(bundle, bundle.replace(/\.\w{8}\./, '.NEXTNEXT.'));
    renameSync(join(to, 'bundles', bundle), join(to, 'bundles', renamed.get(bundle)!));
  }
  const texts = listFiles(to).filter(
    (file) => /\.(html|js)$|^release/.test(file) && !file.startsWith('bundles'),
  );
  const read = (file: string) => readFileSync(join(to, file), 'utf8');
  // A script that names a renamed file is renamed in its turn, or a browser would use its cached copy.
  for (const file of texts.filter(
    (file) => file.startsWith('_next') && /engine-csharp\.\w{8}/.test(read(file)),
  )) {
    const name = file.split('/').at(-1)!;
    renamed.set(name, `next${name.slice(4)}`);
  }
  const rename = (text: string) => [...renamed].reduce((all, [old, name]) => all.replaceAll(old, name), text);
  for (const file of texts) {
    const text = rename(read(file));
    rmSync(join(to, file));
    writeFileSync(join(to, rename(file)), text);
  }
  await writeServiceWorker(to);
  return next;
}
