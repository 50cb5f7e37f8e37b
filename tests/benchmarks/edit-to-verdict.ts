import { listLabSlugs, loadLab } from '../../labs/exercises/catalog';
import { openLab } from '../browser/support/bench';
import { timeCheck, withPage } from './support/browser';
import { dotnetRunMilliseconds } from './support/dotnet-run';
import { edited } from './support/edit';
import { median, rounded } from './support/figures';

/** The same as for the peer. */
const EDITS = { warming: 3, timed: 7 };

export async function measure(): Promise<void> {
  const labs = [];
  await withPage(async (page) => {
    for (const slug of listLabSlugs()) {
      const { language, solution } = loadLab(slug);
      const bench = await openLab(page, slug);
      const times = [];
      for (let edit = 0; edit < EDITS.warming + EDITS.timed; edit++) {
        await bench.paste(edited(language, solution, edit));
        times.push(await timeCheck(bench, 'Passed'));
      }
      labs.push({ slug, first: times[0], second: times[1], later: median(times.slice(EDITS.warming)) });
    }
  });
  // Second, because the compiler's server stays busy for a while afterwards.
  const peer = await dotnetRunMilliseconds();
  labs.sort((a, b) => a.later - b.later);
  console.log(
    `Later checks, ms: ${labs.map(({ slug, later }) => `${slug} ${Math.round(later)}`).join(', ')}`,
  );

  const row = (pick: (times: number[]) => number) => {
    const later = pick(labs.map((lab) => lab.later));
    return {
      'first check, ms': rounded(pick(labs.map((lab) => lab.first))),
      'second check, ms': rounded(pick(labs.map((lab) => lab.second))),
      'later checks, ms': rounded(later),
      'dotnet run, ms': rounded(peer),
      ratio: rounded(later / peer),
    };
  };
  console.table({ 'median lab': row(median), 'slowest lab': row((times) => Math.max(...times)) });
}
