// Fails with expectation: heartbeat timer had to wait
import { setTimeout as sleep } from 'node:timers/promises';

export async function renderReport(pages: string[], render: (page: string) => string): Promise<string[]> {
  return Promise.all(pages.map((page) => sleep(0, page).then(render)));
}
