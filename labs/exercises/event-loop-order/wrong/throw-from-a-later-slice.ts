// Fails with exception
/**
 * Renders a report in the background, while the server goes on with its other work.
 * `render` takes about 10 ms of CPU for each page.
 */
export async function renderReport(pages: string[], render: (page: string) => string): Promise<string[]> {
  return new Promise((ok) => {
    const out: string[] = [];
    const step = () => {
      for (const p of pages.slice(out.length, out.length + 3)) out.push(render(p));
      if (out.length < pages.length) setImmediate(step);
      else ok(out);
    };
    step();
  });
}
