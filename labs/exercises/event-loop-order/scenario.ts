import { setTimeout as sleep } from 'node:timers/promises';
import { renderReport } from './report.ts';
import { between } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, untilIdle } from './observe.ts';

const pages = Array.from({ length: between(14, 16) }, (_, i) => `page ${i + 1}`);
const unrendered = new Set(pages);
const stamp = between(1000, 9000);
const corrupt = new Error('The page is corrupt');
let pagesSinceBeat = 0;

// The server's heartbeat is due every 10 ms.
const timer = setInterval(function heartbeat() {
  expect(
    pagesSinceBeat <= 6,
    `The heartbeat timer had to wait behind ${pagesSinceBeat} pages, which is ${pagesSinceBeat * 10} ms of work.`,
  );
  pagesSinceBeat = 0;
}, 10);

const report = [...(await renderReport([...pages], render))];
await sleep(20);
clearInterval(timer);
expect(unrendered.size === 0, `${unrendered.size} of ${pages.length} pages were never rendered.`);
expect(
  report.join() === pages.map((page) => `${page} #${stamp}`).join(),
  'The report did not hold every rendered page, in order.',
);
console.log(`Rendered ${report.length} pages.`);

const failed = track(renderReport(['cover', 'corrupt'], renderOrThrow));
await untilIdle();
expect(
  failedWith(failed, corrupt),
  `render threw, but the report did not reject with its error: it ${fate(failed)}.`,
);

function render(page: string): string {
  expect(unrendered.delete(page), 'A page was rendered twice, or was not in the report.');
  const end = performance.now() + 10;
  while (performance.now() < end); // Stands for real work.
  pagesSinceBeat++;
  return `${page} #${stamp}`;
}

function renderOrThrow(page: string): string {
  if (page === 'corrupt') throw corrupt;
  return page;
}
