/** What a build knows of where it will be published. For the build and server components only. */

/** Where `serve` puts the site by default. */
const LOCAL_ORIGIN = 'http://127.0.0.1:3000';

const basePath = (): string => (process.env.BASE_PATH ?? '').replace(/\/$/, '');

/** Different for each build. */
export function buildRelease(): string {
  return process.env.AWAITABLE_RELEASE ?? 'development';
}

/** What is wrong with BASE_PATH or SITE_URL, if anything. */
export function deploymentProblem(): string | null {
  if (!/^(\/[\w.~-]+)*$/.test(basePath())) {
    return `BASE_PATH must be a path such as /learn-async, not "${process.env.BASE_PATH}".`;
  }
  const given = process.env.SITE_URL;
  if (!given) return null;
  if (!/^https?:\/\//.test(given) || !URL.canParse(given)) {
    return `SITE_URL must be an address such as https://example.org, not "${given}".`;
  }
  const path = new URL(given).pathname.replace(/\/$/, '');
  return path && path !== basePath()
    ? `SITE_URL has the path ${path}, so set BASE_PATH to ${path} too.`
    : null;
}

/** The full address of a path from the site's root, for sitemaps and link previews. */
export function publicUrl(path: string): string {
  return new URL(process.env.SITE_URL || LOCAL_ORIGIN).origin + basePath() + path;
}
