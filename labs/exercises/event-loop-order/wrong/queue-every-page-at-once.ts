// Fails with expectation: heartbeat timer had to wait
import { setImmediate } from 'node:timers/promises';

export async function renderReport(pages: string[], render: (page: string) => string): Promise<string[]> {
  return Promise.all(pages.map((page) => setImmediate(page).then(render)));
}
