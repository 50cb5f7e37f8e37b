import { checkRelease } from '@/components/release/release';
import { bundleUrl } from '@/components/site/urls';
import type { MonacoBundle } from './contract';

let loading: Promise<MonacoBundle | null> | undefined;

function load<Tag extends 'script' | 'link'>(
  tag: Tag,
  attributes: Partial<HTMLElementTagNameMap[Tag]>,
): Promise<boolean> {
  return new Promise((resolve) => {
    const element = Object.assign(document.createElement(tag), attributes);
    element.addEventListener('load', () => resolve(true));
    element.addEventListener('error', () => resolve(false));
    document.head.append(element);
  });
}

async function fetchMonaco(): Promise<MonacoBundle | null> {
  const loaded = await Promise.all([
    globalThis.awaitableMonaco ?? load('script', { src: bundleUrl('editor') }),
    load('link', { rel: 'stylesheet', href: bundleUrl('editor-style') }),
  ]);
  const monaco = globalThis.awaitableMonaco;
  if (!monaco || loaded.includes(false)) {
    loading = undefined;
    return null;
  }
  monaco.locateWorkers(
    { editor: bundleUrl('editor-worker'), typescript: bundleUrl('typescript-worker') },
    checkRelease,
  );
  return monaco;
}

/** Null on a touch screen, where Monaco does not work, and when the download fails; a later call tries again. */
export async function loadMonaco(): Promise<MonacoBundle | null> {
  return matchMedia('(pointer: coarse)').matches ? null : (loading ??= fetchMonaco());
}
