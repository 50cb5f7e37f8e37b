import type { Page } from '@playwright/test';
import { openPlayground } from '../browser/support/bench';
import { withPage } from './support/browser';
import { rounded } from './support/figures';

const MOVES = 100;
/** In hundredths of the run. */
const JUMP = 37;
const EVENTS_PER_ROUND = 44;

/** The same four workers whatever the length, so that only the number of events differs. */
function programOf(events: number): string {
  return `await Task.WhenAll(Enumerable.Range(1, 4).Select(async worker => {
  for (var round = 0; round < ${Math.ceil(events / EVENTS_PER_ROUND)}; round++) await Task.Delay(10 * worker);
}));`;
}

/** The page's own work for each move of the slider: script, style, layout and paint, but no wait for a frame. */
async function millisecondsPerMove(page: Page, steps: number[]): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const slider = await page.getByRole('slider', { name: 'Step' }).elementHandle();
  const before = await busy();
  await slider.evaluate(async (slider, steps) => {
    for (const step of steps) {
      // React ignores a value that was assigned through the element's own setter.
      Reflect.set(HTMLInputElement.prototype, 'value', step, slider);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((resolve) => requestAnimationFrame(resolve));
      if (slider.getAttribute('value') !== String(step)) throw new Error(`Step ${step} was not shown.`);
    }
  }, steps);
  return (((await busy()) - before) * 1000) / steps.length;
}

async function scrub(page: Page, wanted: number) {
  const bench = await openPlayground(page, 'new-csharp');
  await bench.paste(programOf(wanted));
  await bench.press('Run');
  await bench.timeline.scrollIntoViewIfNeeded();
  const events = Number(await page.getByRole('slider', { name: 'Step' }).getAttribute('max')) + 1;
  const drag = Array.from({ length: MOVES }, (_, move) => Math.floor((move * events) / MOVES));
  const walk = drag.map((_, move) => (events >> 1) + move);
  const jumps = drag.map((_, move) => drag[(move * JUMP) % MOVES]);
  await millisecondsPerMove(page, walk);
  return {
    events,
    step: await millisecondsPerMove(page, walk),
    jump: await millisecondsPerMove(page, jumps),
    drag: await millisecondsPerMove(page, drag),
  };
}

export function measure(): Promise<void> {
  return withPage(async (page) => {
    const short = await scrub(page, 500);
    const long = await scrub(page, 50_000);
    const row = (move) => ({
      [`${short.events} events, ms`]: rounded(short[move]),
      [`${long.events} events, ms`]: rounded(long[move]),
      ratio: rounded(long[move] / short[move]),
    });
    console.table({
      'one step on': row('step'),
      'a far jump': row('jump'),
      'a drag from end to end': row('drag'),
    });
  });
}
