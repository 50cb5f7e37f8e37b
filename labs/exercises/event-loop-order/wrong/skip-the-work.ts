// Fails with expectation: never rendered
export async function renderReport(pages: string[], render: (page: string) => string): Promise<string[]> {
  return pages;
}
