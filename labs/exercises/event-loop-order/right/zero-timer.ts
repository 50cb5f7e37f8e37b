/**
 * Renders a report in the background, while the server goes on with its other work.
 * `render` takes about 10 ms of CPU for each page.
 */
export async function renderReport(pages: string[], render: (page: string) => string): Promise<string[]> {
  const rendered: string[] = [];
  for (const page of pages) {
    rendered.push(render(page));
    await new Promise((resolve) => setTimeout(resolve, 0));
  }
  return rendered;
}
