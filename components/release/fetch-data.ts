import { siteUrl } from '@/components/site/urls';
import { dataFolder } from '@/content/addresses';
import { checkRelease, pageRelease } from './release';

/** Fetches JSON that was built with this page, never a later release's. Null when it cannot be had. */
export async function fetchData<T>(path: string): Promise<T | null> {
  try {
    const response = await fetch(siteUrl(dataFolder(pageRelease()) + path));
    if (response.ok) return await response.json();
  } catch {
    // A lost connection is reported like a missing file.
  }
  void checkRelease();
  return null;
}
