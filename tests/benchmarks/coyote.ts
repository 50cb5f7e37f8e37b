import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { programJob } from '../../labs/hosts/jobs';
import { coyoteFor } from './support/coyote-peer';
import { geometricMean, median, millisecondsOf, rounded } from './support/figures';
import { shippedEngine } from './support/shipped-engine';

const FOLDER = join(import.meta.dirname, 'programs/races');
const SCHEDULES = 1000;
const SEEDS = 100;
const TIMED_SEEDS = [0, 1, 2, 3, 4];

const variants = readdirSync(FOLDER).flatMap((file) => {
  const name = basename(file, '.cs').replaceAll('-', '_');
  const text = readFileSync(join(FOLDER, file), 'utf8');
  return [
    { name, text, buggy: true },
    { name: `${name}_fixed`, text: `#define FIXED\n${text}`, buggy: false },
  ];
});

export async function measure(): Promise<void> {
  const coyote = await coyoteFor(variants);
  const ask = shippedEngine('csharp');
  const rows = {};
  const ratios = [];
  for (const variant of variants) {
    const { name, text, buggy } = variant;
    const request = { job: programJob('csharp', 'Program.cs', text), schedules: SCHEDULES };
    const fails = (seed) => !ask({ ...request, operation: 'check', seed }).passed;
    const peer = await coyote(variant, SCHEDULES, buggy ? SEEDS : 0);
    if (!buggy && (peer.failed || fails(0))) throw new Error(`${name} failed.`);

    const found = buggy ? Array.from({ length: SEEDS }, (_, seed) => seed).filter(fails).length : 0;
    const times = TIMED_SEEDS.map((seed) =>
      millisecondsOf(() => ask({ ...request, operation: 'explore', seed })),
    );
    const rate = (SCHEDULES * 1000) / median(times);
    ratios.push(rate / peer.rate);
    rows[name] = {
      'a second': rounded(rate),
      Coyote: rounded(peer.rate),
      ratio: rounded(rate / peer.rate),
      ...(buggy && { found: `${found}/${SEEDS}`, 'Coyote found': `${peer.found}/${peer.tried}` }),
    };
  }
  console.table(rows);
  console.log(
    `Ratio: geometric mean ${rounded(geometricMean(ratios))}, least ${rounded(Math.min(...ratios))}.`,
  );
}
