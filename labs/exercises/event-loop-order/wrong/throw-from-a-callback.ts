// Fails with exception
export async function renderReport(pages: string[], render: (page: string) => string): Promise<string[]> {
  return new Promise((resolve) => {
    const rendered: string[] = [];
    function next(): void {
      if (rendered.length === pages.length) return resolve(rendered);
      rendered.push(render(pages[rendered.length]));
      setImmediate(next);
    }
    next();
  });
}
