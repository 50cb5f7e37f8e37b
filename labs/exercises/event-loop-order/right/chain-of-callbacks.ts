export async function renderReport(pages: string[], render: (page: string) => string): Promise<string[]> {
  return new Promise((resolve, reject) => {
    const rendered: string[] = [];
    function next(): void {
      if (rendered.length === pages.length) return resolve(rendered);
      try {
        rendered.push(render(pages[rendered.length]));
        setImmediate(next);
      } catch (error) {
        reject(error);
      }
    }
    next();
  });
}
