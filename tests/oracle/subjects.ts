import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listCodeBlocks, listLessonFiles } from '../../content/pipeline/sources';
import type { Lab } from '../../labs/checker/lab';
import { listLabSlugs, loadLab } from '../../labs/exercises/catalog';
import { demoJob } from '../../labs/hosts/demo';
import { labJob, languageOfFile, programJob } from '../../labs/hosts/jobs';
import type { Job } from '../../labs/hosts/protocol';
import { recordedAsyncSubjects } from '../conformance/random-async';
import { recordedExpressionSubjects } from '../conformance/random-expressions';
import { recordedTaskSubjects } from '../conformance/random-tasks';
import { readAnswers, statedFailure } from '../labs/answers';
import { PROJECT_ROOT } from './process';

export const PROGRAMS = join(PROJECT_ROOT, 'tests/conformance/programs');

/** A program that the real runtime is asked about. */
export interface Subject {
  /** Also the path of its recording. */
  id: string;
  job: Job;
  /**
   * - `race-free`: one outcome, on the runtime and on every schedule of the model.
   * - `racy`: each real outcome is one that the model can reach.
   * - `ending`: as racy, but only how the run ends is compared, since a scenario's output is random.
   * - `compiles`: the real compiler accepts it, and it is not run.
   */
  claim: 'race-free' | 'racy' | 'ending' | 'compiles';
}

/** A program is race-free unless a line of it starts with `// Racy`. */
export function conformanceSubjects(): Subject[] {
  const paths = readdirSync(PROGRAMS, { recursive: true, encoding: 'utf8' }).filter(languageOfFile).sort();
  return paths.map((path) => {
    const text = readFileSync(join(PROGRAMS, path), 'utf8');
    const job = programJob(languageOfFile(path), basename(path), text);
    return {
      id: `programs/${path.replaceAll('\\', '/')}`,
      job,
      claim: /^\/\/ Racy/m.test(text) ? 'racy' : 'race-free',
    };
  });
}

/** The solution under the lab's demo, with each button of the dialog pressed after each button of the app. */
export function demoSubjects(lab: Lab): Subject[] {
  if (!lab.demo) return [];
  const { buttons, dialog } = lab.demo;
  const presses = buttons.flatMap(
    (opener) => dialog?.buttons.flatMap((closer) => [opener, closer]) ?? opener,
  );
  const events = presses.map(({ event }) => ({ name: event, text: 'a "quoted" \\ text' }));
  return [{ id: `labs/${lab.slug}/demo`, job: demoJob(lab, lab.solution, events), claim: 'ending' }];
}

export function labSubjects(lab: Lab): Subject[] {
  const subject = (name: string, text: string, claim: Subject['claim']): Subject => {
    return { id: `labs/${lab.slug}/${name}`, job: labJob(lab, text), claim };
  };
  const valid = readAnswers(lab.slug, 'wrong').filter((answer) => statedFailure(answer).kind !== 'compile');
  return [
    subject('starter', lab.starter, 'ending'),
    subject('solution', lab.solution, 'ending'),
    ...readAnswers(lab.slug, 'right').map(({ name, text }) => subject(name, text, 'ending')),
    ...demoSubjects(lab),
    ...(lab.language === 'csharp' ? valid.map(({ name, text }) => subject(name, text, 'compiles')) : []),
  ];
}

/** The code blocks of the lessons named, where `gallery` is the playground's examples. */
export function lessonSubjects(slugs: string[]): Subject[] {
  return listCodeBlocks(slugs)
    .filter(
      ({ expectation, job }) =>
        expectation === 'runs' || (expectation === 'compiles' && job.language === 'csharp'),
    )
    .map(({ id, job, expectation, options }) => {
      const racy = options.racy || options.stalls;
      const claim = expectation === 'compiles' ? expectation : racy ? 'racy' : 'race-free';
      return { id: `lessons/${id.replace('.', '/')}`, job, claim };
    });
}

export function lessonSlugs(): string[] {
  return ['gallery', ...listLessonFiles().map(({ slug }) => slug)];
}

/** Those whose id contains one of the filters, or all of them if there are none. */
export function findSubjects(filters: string[] = []): Subject[] {
  const wanted = (id: string): boolean =>
    filters.length === 0 || filters.some((filter) => id.includes(filter));
  const slugs = listLabSlugs().filter((slug) => wanted(`labs/${slug}/`));
  return [
    ...conformanceSubjects().filter(({ id }) => wanted(id)),
    ...recordedAsyncSubjects().filter(({ id }) => wanted(id)),
    ...recordedExpressionSubjects().filter(({ id }) => wanted(id)),
    ...recordedTaskSubjects().filter(({ id }) => wanted(id)),
    ...lessonSubjects(lessonSlugs().filter((slug) => wanted(`lessons/${slug}/`))),
    ...slugs.flatMap((slug) => labSubjects(loadLab(slug))),
  ];
}
