import { scheduler } from 'node:timers/promises';

/**
 * Renders a report in the background, while the server goes on with its other work.
 * `render` takes about 10 ms of CPU for each page.
 */
export async function renderReport(pages: string[], render: (page: string) => string): Promise<string[]> {
  const rendered: string[] = [];
  let sliceBegan = performance.now();
  for (const page of pages) {
    rendered.push(render(page));
    if (performance.now() - sliceBegan < 16) continue;
    await scheduler.yield();
    sliceBegan = performance.now();
  }
  return rendered;
}
