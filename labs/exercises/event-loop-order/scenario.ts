import { setTimeout as sleep } from 'node:timers/promises';
import { renderReport } from './report.ts';
import { between, usuallyBetween } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, untilIdle } from './observe.ts';

const pages = Array.from({ length: usuallyBetween(14, 16, 50) }, (_, i) => `page ${i + 1}`);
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

// One report has a corrupt page, early or late in it, and another has no pages at all.
const failed = track(renderReport([...pages.slice(0, between(0, 7)), 'corrupt'], renderOrThrow));
await untilIdle();
expect(
  failedWith(failed, corrupt),
  `render threw, but the report did not reject with its error: it ${fate(failed)}.`,
);
const empty = track(renderReport([], render));
await untilIdle();
expect(
  Array.isArray(empty.value) && empty.value.length === 0,
  `A report with no pages did not give an empty list: it ${fate(empty)}.`,
);

function render(page: string): string {
  expect(unrendered.delete(page), 'A page was rendered twice, or was not in the report.');
  work();
  pagesSinceBeat++;
  return `${page} #${stamp}`;
}

function renderOrThrow(page: string): string {
  if (page === 'corrupt') throw corrupt;
  work();
  return page;
}

function work(): void {
  const end = performance.now() + 10;
  while (performance.now() < end); // Stands for real work.
}
