import type { Engine } from '../../labs/hosts/engine';
import { labJob } from '../../labs/hosts/jobs';
import { labProgramId } from '../addresses';
import { COURSES } from '../courses';
import type { Example, GalleryEntry, Lesson, LessonSummary, PlaygroundProgram, SiteContent } from '../model';
import { buildLesson } from './build-lesson';
import { checkCrossReferences } from './cross-references';
import { ContentError, Problems } from './problems';
import { runExample } from './run-example';
import { GALLERY_FILE, listLessonFiles, readGallery, readLesson } from './sources';

function inCourseOrder(a: LessonSummary, b: LessonSummary): number {
  const sections = Object.values(COURSES).flatMap((course) =>
    course.sections.map(({ id }) => `${course.id}/${id}`),
  );
  const rank = ({ course, section }: LessonSummary): number => sections.indexOf(`${course}/${section}`);
  return rank(a) - rank(b) || a.order - b.order;
}

function buildLessons(engine: Engine, problems: Problems, only?: readonly string[]): Lesson[] {
  const files = listLessonFiles().filter(({ slug }) => only?.includes(slug) ?? true);
  const unknown = only?.find((wanted) => !files.some(({ slug }) => slug === wanted));
  if (unknown !== undefined) throw new ContentError(`There is no content/<course>/${unknown}.mdx.`);
  const sources = files.flatMap((file) => readLesson(file, problems) ?? []);
  // A lesson that cannot be read would make every link to it look dead.
  problems.throwIfAny();
  return sources
    .flatMap((source) => {
      const report = problems.in(source.file);
      if (!only) checkCrossReferences(source, sources, report);
      const { lab, ...lesson } = buildLesson(source, engine, report);
      return lab ? [{ ...lesson, lab }] : [];
    })
    .sort(inCourseOrder);
}

/** Each program of the gallery has a heading, which gives its address, and a title, which describes it. */
function buildGallery(engine: Engine, problems: Problems): { entry: GalleryEntry; example: Example }[] {
  const report = problems.in(GALLERY_FILE);
  const { headings = [], examples = [] } = readGallery(problems) ?? {};
  if (headings.length !== examples.length || examples.length === 0) {
    report(1, 'The gallery is a list of headings, each followed by one code block.');
    return [];
  }
  return examples.map((block, index) => {
    const { id, text: title } = headings[index];
    return {
      entry: { id, title, about: block.options.title ?? '', language: block.job.language },
      example: { ...runExample(block, engine, report), id, title },
    };
  });
}

function programsOf({ slug, title, lab, examples, predictions }: Lesson): PlaygroundProgram[] {
  return [
    { id: labProgramId(slug), title: lab.title, job: labJob(lab, lab.starter), lesson: slug, isLab: true },
    ...[...examples, ...predictions.map(({ example }) => example)].map((example) => ({
      id: example.id,
      title: example.title ?? title,
      job: example.job,
      lesson: slug,
      isLab: false,
    })),
  ];
}

/** Reads, checks and runs all content, or throws a ContentError. With `only`, links go unchecked. */
export function buildContent(
  engine: Engine,
  only?: readonly string[],
): { site: SiteContent; programs: PlaygroundProgram[] } {
  const problems = new Problems();
  const lessons = buildLessons(engine, problems, only);
  const gallery = buildGallery(engine, problems);
  problems.throwIfAny();

  const { example } = gallery[0];
  const recorded = engine({ operation: 'run', job: example.job, trace: true });
  if (recorded.status !== 'done') throw new ContentError(`${GALLERY_FILE}:1: The first program must run.`);
  return {
    site: {
      lessons,
      gallery: gallery.map(({ entry }) => entry),
      showcase: { example, run: recorded.report },
    },
    programs: [
      ...gallery.map(({ entry: { id, title }, example: { job } }) => ({
        id,
        title,
        job,
        lesson: null,
        isLab: false,
      })),
      ...lessons.flatMap(programsOf),
    ],
  };
}
