import { describeLimit, LIMITS } from '../../labs/core/limits';
import { CHAINS, LARGE_PROGRAMS } from '../large-programs';
import { Bench, openPlayground } from './support/bench';
import { expect, test } from './support/test';

const LANGUAGES = {
  csharp: {
    file: 'Program.cs',
    hugeAllocation: 'var all = new long[1_000_000_000];',
    endlessRecursion: 'int Down(int n) => Down(n + 1) + 1; Down(0);',
    // A worker has half the stack that Node has, so these prove more here than in a unit test.
    longChains: Object.values(CHAINS).map((text) => ({ size: LIMITS.chain.most, text })),
  },
  typescript: {
    file: 'main.ts',
    hugeAllocation: 'new Array(1e9).fill(0);',
    endlessRecursion: 'const down = (n) => 1 + down(n + 1); down(0);',
    longChains: [],
  },
};

for (const [language, { file, hugeAllocation, endlessRecursion, longChains }] of Object.entries(LANGUAGES)) {
  test(`in ${language}, the page and the draft survive a limit, and large programs run`, async ({ page }) => {
    const bench = await openPlayground(page, `new-${language}`);
    for (const [limit, text] of [
      ['callDepth', endlessRecursion],
      ['memory', hugeAllocation],
    ] as const) {
      await bench.paste(text);
      await bench.press('Run');
      await expect(bench.verdict).toContainText(describeLimit(limit));
      expect(await bench.draft(file)).toBe(text);
    }

    await page.reload();
    await bench.waitForMonaco();
    await expect(bench.editor).toContainText(hugeAllocation);
    await expect(bench.verdict).toBeEmpty();

    const output = page.getByRole('group', { name: 'Program output' });
    const programs = [...LARGE_PROGRAMS.filter((each) => each.language === language), ...longChains];
    for (const [index, { size, text }] of programs.entries()) {
      // Sizes differ from one program to the next, so the last one's output cannot pass for this one's.
      const unique = size - 5 * index;
      await bench.paste(text(unique));
      await bench.press('Run');
      await expect(output).toHaveText(`Output${unique}`);
    }
  });
}

test('the lab shifts nothing as it loads, and a check moves neither the code nor its buttons', async ({
  page,
}) => {
  let releaseScripts: () => void;
  const released = new Promise<void>((resolve) => (releaseScripts = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.fallback()));
  await page.goto('/learn/continuation-inlining/#lab', { waitUntil: 'domcontentloaded' });
  const bench = new Bench(page, page.getByRole('region', { name: /^Lab:/ }));
  await bench.editor.scrollIntoViewIfNeeded();

  // The page's fonts settle first, so that all that is watched is the work of scripts.
  const moved = await page.evaluateHandle(async () => {
    await document.fonts.ready;
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const nodes: string[] = [];
    new PerformanceObserver((list) => {
      for (const { sources } of list.getEntries() as never)
        nodes.push(...sources.map(({ node }) => node?.outerHTML?.slice(0, 100)));
    }).observe({ type: 'layout-shift' });
    return nodes;
  });
  // Measured on the page, not the screen, because a check scrolls its verdict into view.
  const places = () =>
    Promise.all(
      [bench.editor, bench.button('Check')].map((part) =>
        part.evaluate((element) => {
          const { x, y, width, height } = element.getBoundingClientRect();
          return [x, y + scrollY, width, height];
        }),
      ),
    );
  const before = await places();

  releaseScripts();
  await bench.waitForMonaco();
  expect(await places()).toEqual(before);
  expect(await moved.jsonValue()).toEqual([]);

  await bench.button('Check').dispatchEvent('click');
  await expect(bench.timeline).toBeVisible();
  expect(await places()).toEqual(before);
});
