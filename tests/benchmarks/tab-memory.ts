import type { CDPSession, Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { loadLab } from '../../labs/exercises/catalog';
import { openLab } from '../browser/support/bench';
import { timeCheck, withPage } from './support/browser';
import { edited } from './support/edit';
import { rounded } from './support/figures';

const SAMPLED_AFTER = [20, 100, 200, 400];
/** A learner fails far more checks than they pass. */
const CHECKS_PER_PASS = 10;

/** The page's heap by what holds it. V8 goes on compiling for hundreds of checks, which is no leak. */
async function heapByKind(tab: CDPSession): Promise<{ objects: number; code: number; browser: number }> {
  const chunks: string[] = [];
  tab.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await tab.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  const bytes = { objects: 0, code: 0, browser: 0 };
  for (let node = 0; node < nodes.length; node += fields.length) {
    const kind = { code: 'code', native: 'browser' }[types[nodes[node + type]]] ?? 'objects';
    bytes[kind] += nodes[node + size];
  }
  return bytes;
}

/** A worker's heap cannot be read from outside, so the resident memory of the tab's processes stands for it. */
async function sample(page: Page) {
  for (const scope of [page, ...page.workers()]) await scope.evaluate('gc(), gc()');
  const tab = await page.context().newCDPSession(page);
  const browser = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', renderers.join()], { encoding: 'utf8' });
  const heap = await heapByKind(tab);
  return {
    'objects, MB': rounded(heap.objects / 1e6),
    'compiled code, MB': rounded(heap.code / 1e6),
    'DOM, styles and buffers, MB': rounded(heap.browser / 1e6),
    'DOM nodes': (await tab.send('Memory.getDOMCounters')).nodes,
    workers: page.workers().length,
    'resident, MB': rounded(kilobytes.match(/\d+/g).reduce((sum, each) => sum + Number(each), 0) / 1000),
  };
}

export function measure(): Promise<void> {
  return withPage(async (page) => {
    const lab = loadLab('continuation-inlining');
    const bench = await openLab(page, lab.slug);
    const rows = {};
    for (let checks = 1; checks <= SAMPLED_AFTER.at(-1); checks++) {
      const passes = checks % CHECKS_PER_PASS === 0;
      await bench.paste(edited(lab.language, passes ? lab.solution : lab.starter, checks));
      await timeCheck(bench, passes ? 'Passed' : 'Failed');
      if (SAMPLED_AFTER.includes(checks)) rows[`after ${checks} checks`] = await sample(page);
    }
    console.table(rows);
  });
}
