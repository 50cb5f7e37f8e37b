import type { Lab } from '../../labs/checker/lab';
import { listLabSlugs, loadLab } from '../../labs/exercises/catalog';
import type { Engine } from '../../labs/hosts/engine';
import { LAB_ANCHOR, RULE_ANCHOR } from '../addresses';
import type { Lesson } from '../model';
import type { Report } from './problems';
import { runExample, runPrediction } from './run-example';
import type { LessonSource } from './sources';

function checkParts({ document }: LessonSource, report: Report): void {
  const count = (anchor: string): number => document.headings.filter(({ id }) => id === anchor).length;
  if (count(LAB_ANCHOR) !== 1) report(1, 'A lesson has exactly one <Lab />.');
  if (count(RULE_ANCHOR) !== 1) report(1, 'A lesson has exactly one <Rule>.');
  if (document.predictions.length === 0) report(1, 'A lesson has at least one <Predict>.');
  if (!document.examples.some(({ options }) => options.run))
    report(1, 'A lesson has at least one "run" block.');
}

function findLab({ summary: { slug, course } }: LessonSource, report: Report): Lab | null {
  if (!listLabSlugs().includes(slug)) {
    report(1, `The lab is missing: there is no labs/exercises/${slug}/lab.ts.`);
    return null;
  }
  let lab: Lab;
  try {
    lab = loadLab(slug);
  } catch (error) {
    report(1, `The lab cannot be loaded: ${error instanceof Error ? error.message : String(error)}`);
    return null;
  }
  if (lab.language !== course) report(1, `The lab is in ${lab.language}, but the lesson is in ${course}.`);
  return lab;
}

/** Runs a lesson's code and joins it to its lab, which is null only when a problem has been reported. */
export function buildLesson(
  source: LessonSource,
  engine: Engine,
  report: Report,
): Omit<Lesson, 'lab'> & { readonly lab: Lab | null } {
  const { body, headings, examples, predictions } = source.document;
  checkParts(source, report);
  return {
    ...source.summary,
    body,
    headings,
    examples: examples.map((block) => runExample(block, engine, report)),
    predictions: predictions.map((prediction) => runPrediction(prediction, engine, report)),
    lab: findLab(source, report),
  };
}
