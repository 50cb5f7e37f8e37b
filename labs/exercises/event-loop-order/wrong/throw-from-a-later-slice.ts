// Fails with exception
/**
 * Renders a report in the background, while the server goes on with its other work.
 * `render` takes about 10 ms of CPU for each page.
 */
export async function renderReport(pages: string[], render: (page: string) => string): Promise<string[]> {
  return new Promise((resolve) => {
    const rendered: string[] = [];
    const step = () => {
      for (const page of pages.slice(rendered.length, rendered.length + 3)) rendered.push(render(page));
      if (rendered.length < pages.length) setImmediate(step);
      else resolve(rendered);
    };
    step();
  });
}
