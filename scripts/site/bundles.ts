import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import type { BundleName } from '../../components/site/urls';

const FOLDER = 'public/bundles';
const MANIFEST = '.cache/site/bundles.json';

export const ENTRIES = {
  'engine-csharp': 'labs/hosts/worker/csharp-entry.ts',
  'engine-typescript': 'labs/hosts/worker/typescript-entry.ts',
  editor: 'components/editor/monaco/entry.ts',
  'editor-worker': 'monaco-editor/editor/editor.worker',
  'typescript-worker': 'monaco-editor/languages/features/typescript/ts.worker',
} satisfies Partial<Record<BundleName, string>>;

export const BUNDLING = {
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
} satisfies BuildOptions;

/** Monaco's worker support imports every editor feature for its side effects, which would undo our trimming. */
const onlyChosenFeatures: Plugin = {
  name: 'only-chosen-features',
  setup(bundler) {
    bundler.onResolve({ filter: /\/(contrib|standalone|diffEditor)\// }, ({ importer, path }) =>
      /internal[\\/]common[\\/]workers\.js$/.test(importer) ? { path, namespace: 'left-out' } : null,
    );
    bundler.onLoad({ filter: /./, namespace: 'left-out' }, () => ({ contents: '' }));
  },
};

/** Builds the scripts that pages load on demand, each named for its content, and lists them for next.config.mjs. */
export async function buildBundles(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: ENTRIES,
    outdir: FOLDER,
    entryNames: '[name].[hash]',
    assetNames: '[name].[hash]',
    ...BUNDLING,
    loader: { '.ttf': 'file' },
    plugins: [onlyChosenFeatures],
    metafile: true,
    logLevel: 'error',
  });
  const files = Object.keys(metafile.outputs).map((path) => basename(path));
  const manifest = files.map((file) => [file.split('.')[0] + (file.endsWith('.css') ? '-style' : ''), file]);
  mkdirSync(dirname(MANIFEST), { recursive: true });
  writeFileSync(MANIFEST, JSON.stringify(Object.fromEntries(manifest)));
}
