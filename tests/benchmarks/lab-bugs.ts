import { findFailure } from '../../labs/checker/search';
import { listLabSlugs, loadLab } from '../../labs/exercises/catalog';
import { labJob } from '../../labs/hosts/jobs';
import { readAnswers, statedFailure } from '../labs/answers';
import { rigFor } from '../oracle/model';

const SEEDS = 100;
const HARDEST_SHOWN = 8;

function* buggyAnswers() {
  for (const lab of listLabSlugs().map((slug) => loadLab(slug))) {
    const wrong = readAnswers(lab.slug, 'wrong').map((answer) => ({
      ...answer,
      fails: statedFailure(answer),
    }));
    for (const { name, text, fails } of [
      { name: 'starter', text: lab.starter, fails: lab.starterFails },
      ...wrong,
    ]) {
      if (fails.kind !== 'compile') yield { name: `${lab.slug}/${name}`, job: labJob(lab, text) };
    }
  }
}

export async function measure(): Promise<void> {
  const searched = [];
  let immediate = 0;
  for (const { name, job } of buggyAnswers()) {
    const rig = await rigFor(job);
    // The first schedule is the same whatever the seed.
    if (findFailure(rig, { schedules: 1 }, () => true).found) {
      immediate++;
      continue;
    }
    const needed = Array.from({ length: SEEDS }, (_, seed) => {
      const { found, schedules } = findFailure(rig, { seed }, () => true);
      return found ? schedules : Infinity;
    });
    searched.push({
      name,
      found: needed.filter(Number.isFinite).length,
      'most schedules': Math.max(...needed),
    });
  }
  const always = searched.filter(({ found }) => found === SEEDS).length;
  console.log(`${immediate} answers fail on the first schedule.`);
  console.log(`Of the other ${searched.length}, ${always} fail with each of ${SEEDS} seeds. The hardest:`);
  searched.sort((a, b) => a.found - b.found || b['most schedules'] - a['most schedules']);
  console.table(searched.slice(0, Math.max(HARDEST_SHOWN, searched.length - always)));
}
