export type BundleName =
  'engine-csharp' | 'engine-typescript' | 'editor' | 'editor-style' | 'editor-worker' | 'typescript-worker';

/** Adds the base path to a path from the site's root. */
export function siteUrl(path: string): string {
  return `${process.env.BASE_PATH ?? ''}${path}`;
}

export function bundleUrl(name: BundleName): string {
  const files: Record<BundleName, string> = JSON.parse(process.env.BUNDLES ?? '{}');
  return siteUrl(`/bundles/${files[name]}`);
}
