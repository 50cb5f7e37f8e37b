import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replaySchedule } from '../../labs/checker/check';
import { parseSchedule } from '../../labs/checker/schedule';
import { reportOf, runTrial } from '../../labs/checker/trial';
import { listLabSlugs, loadLab } from '../../labs/exercises/catalog';
import { labJob } from '../../labs/hosts/jobs';
import { rigFor } from '../oracle/model';

const seed = fc.nat(2 ** 32 - 1);
const plans = fc.oneof(
  fc.record({ strategy: fc.constant('random'), seed, parameters: fc.constant([]) }),
  fc.record({
    strategy: fc.constant('priority'),
    seed,
    parameters: fc.tuple(fc.integer({ min: 1, max: 200 })),
  }),
);

test.each(listLabSlugs())(
  '%s: a schedule string replays the identical trace in a fresh compilation',
  async (slug) => {
    const lab = loadLab(slug);
    for (const answer of [lab.starter, lab.solution]) {
      const [first, second] = [await rigFor(labJob(lab, answer)), await rigFor(labJob(lab, answer))];
      const property = fc.property(plans, (plan) => {
        const original = reportOf(first, runTrial(first, plan, { trace: true }));
        expect(original.trace.events.length).toBeGreaterThan(0);
        expect(reportOf(first, runTrial(first, plan))).toEqual({ ...original, trace: null });
        const { fit, run } = replaySchedule(second, parseSchedule(original.schedule), { trace: true });
        expect(fit).toBe('exact');
        expect(JSON.stringify(run)).toBe(JSON.stringify(original));
      });
      fc.assert(property, { seed: 1, numRuns: 8 });
    }
  },
);
