import { listLabSlugs, loadLab } from '../../labs/exercises/catalog';
import { labJob } from '../../labs/hosts/jobs';
import { openLab } from '../browser/support/bench';
import { timeCheck, withPage } from './support/browser';
import { dotnetRunMilliseconds } from './support/dotnet-run';
import { edited } from './support/edit';
import { median, millisecondsOf, rounded } from './support/figures';
import { shippedEngine } from './support/shipped-engine';

const EDITS = 5;

/** Quickest first, by one check of each solution in Node. */
function rankLabs() {
  const engines = { csharp: shippedEngine('csharp'), typescript: shippedEngine('typescript') };
  const timed = listLabSlugs().map((slug) => {
    const lab = loadLab(slug);
    const job = labJob(lab, lab.solution);
    return { lab, inNode: millisecondsOf(() => engines[lab.language]({ operation: 'check', job })) };
  });
  return timed.sort((a, b) => a.inNode - b.inNode);
}

export async function measure(): Promise<void> {
  const peer = await dotnetRunMilliseconds();
  const ranked = rankLabs();
  console.log(
    `In Node, ms: ${ranked.map(({ lab, inNode }) => `${lab.slug} ${Math.round(inNode)}`).join(', ')}`,
  );

  const rows = {};
  await withPage(async (page) => {
    for (const [rank, { lab }] of Object.entries({
      median: ranked[ranked.length >> 1],
      slowest: ranked.at(-1),
    })) {
      const bench = await openLab(page, lab.slug);
      const times = [];
      for (let edit = 0; edit <= EDITS; edit++) {
        await bench.paste(edited(lab.language, lab.solution, edit));
        times.push(await timeCheck(bench, 'Passed'));
      }
      const warm = median(times.slice(1));
      rows[rank] = {
        lab: lab.slug,
        'first check, ms': rounded(times[0]),
        'later checks, ms': rounded(warm),
        'dotnet run, ms': rounded(peer),
        ratio: rounded(warm / peer),
      };
    }
  });
  console.table(rows);
}
