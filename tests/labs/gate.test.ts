import { describe, expect, test } from 'vitest';
import { check, replaySchedule } from '../../labs/checker/check';
import { matchesFailure } from '../../labs/checker/hints';
import { parseSchedule } from '../../labs/checker/schedule';
import { listLabSlugs, loadLab } from '../../labs/exercises/catalog';
import { labJob } from '../../labs/hosts/jobs';
import { bundledLanguage } from '../oracle/bundled';
import { rigFor, unreached } from '../oracle/model';
import { recordedOutcomes } from '../oracle/recording';
import { demoSubjects, labSubjects } from '../oracle/subjects';
import { readAnswers, statedFailure } from './answers';

// AWAITABLE_LAB=slug,slug gates only those labs.
const slugs = process.env.AWAITABLE_LAB?.split(',') ?? listLabSlugs();

describe.each(slugs)('%s', (slug) => {
  const lab = loadLab(slug);
  const right = readAnswers(slug, 'right');
  const wrong = readAnswers(slug, 'wrong');

  async function expectToFail(text, pattern) {
    const job = labJob(lab, text);
    if (pattern.kind === 'compile') {
      const { program, diagnostics } = bundledLanguage(lab.language).compile(job.files);
      expect(program).toBeNull();
      const failures = diagnostics.map(({ code, message }) => ({ kind: 'compile', code, message }));
      expect(
        failures.some((failure) => matchesFailure(pattern, failure)),
        JSON.stringify(failures),
      ).toBe(true);
      return;
    }
    const rig = await rigFor(job);
    const { run } = check(rig);
    expect(run.failure, 'it passed').not.toBeNull();
    expect(matchesFailure(pattern, run.failure), JSON.stringify(run.failure)).toBe(true);

    const replayed = replaySchedule(rig, parseSchedule(run.schedule), { trace: true });
    expect(replayed).toMatchObject({ fit: 'exact', run: { failure: run.failure, output: run.output } });
  }

  test('has other right answers and wrong ones', () => {
    expect(right.length).toBeGreaterThanOrEqual(1);
    expect(wrong.length).toBeGreaterThanOrEqual(3);
  });

  if (lab.settings?.generousTimeoutMilliseconds) {
    test('forbids the sleeps that its stalls do not outlast', () => {
      expect(lab.rules.flatMap((rule) => rule.forbidActivity ?? [])).toContain('elapsed');
    });
  }

  test('the starter fails for the intended reason', () => expectToFail(lab.starter, lab.starterFails));

  test.each([{ name: 'the solution', text: lab.solution }, ...right])('$name passes', async ({ text }) => {
    const { run, schedules } = check(await rigFor(labJob(lab, text)));
    expect(run.failure, `on schedule ${run.schedule}`).toBeNull();
    expect(schedules).toBe(1000);
  });

  test.each(demoSubjects(lab))('the demo runs with the solution', async ({ job }) => {
    expect(check(await rigFor(job), { schedules: 100 }).run.failure).toBeNull();
  });

  test.each(wrong)('$name fails for its stated reason', (answer) =>
    expectToFail(answer.text, statedFailure(answer)),
  );

  test('on the real runtime, right answers finish and the starter ends as the model can', async () => {
    const [starter, ...answers] = labSubjects(lab);
    expect(await unreached(starter, recordedOutcomes(starter))).toEqual([]);
    for (const answer of answers) {
      const endings = recordedOutcomes(answer).map(({ ending }) => ending);
      expect(endings, answer.id).toEqual(answer.claim === 'compiles' ? [] : ['finished']);
    }
  });
});
