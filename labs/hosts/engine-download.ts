import type { EngineResponse } from './protocol';

const downloads = new Map<string, Promise<string>>();

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // A network's sign-in page, or a host's catch-all page, must not be remembered as the engine.
  if (response.headers.get('Content-Type')?.includes('html')) throw new Error('a web page came instead');
  return response.text();
}

/** Fetches an engine bundle once for the whole page. A failure is forgotten, so the next call tries again. */
export function downloadEngine(url: string): Promise<string> {
  let download = downloads.get(url);
  if (!download) {
    download = fetchText(url).catch(() => fetchText(url));
    download.catch(() => downloads.delete(url));
    downloads.set(url, download);
  }
  return download;
}

export function downloadFailure(error: unknown): EngineResponse<never> {
  const reason = error instanceof Error ? error.message : String(error);
  return {
    status: 'crashed',
    message: `The engine could not be downloaded (${reason}). Check your connection.`,
  };
}
