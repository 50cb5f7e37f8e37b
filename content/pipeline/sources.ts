import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseDocument } from 'yaml';
import { COURSES, type Course } from '../courses';
import type { LessonSummary } from '../model';
import { frontMatterSchema, SLUG, type FrontMatter } from '../schema';
import { describeIssues, type CodeBlock } from './code-block';
import { readDocument, type MdxDocument } from './document';
import { Problems, type Report } from './problems';

export const REPOSITORY = join(import.meta.dirname, '../..');
export const GALLERY_FILE = 'content/gallery.mdx';

export interface LessonFile {
  readonly slug: string;
  readonly course: Course;
  /** From the root of the repository. */
  readonly file: string;
  readonly text: string;
}

export interface LessonSource {
  readonly file: string;
  readonly summary: LessonSummary;
  readonly document: MdxDocument;
}

export function listLessonFiles(): LessonFile[] {
  return Object.values(COURSES).flatMap((course) => {
    const folder = `content/${course.id}`;
    const names = existsSync(join(REPOSITORY, folder)) ? readdirSync(join(REPOSITORY, folder)).sort() : [];
    return names
      .filter((name) => name.endsWith('.mdx'))
      .map((name) => {
        const file = `${folder}/${name}`;
        return {
          slug: basename(name, '.mdx'),
          course,
          file,
          text: readFileSync(join(REPOSITORY, file), 'utf8'),
        };
      });
  });
}

function readFrontMatter(yaml: string | null, course: Course, report: Report): FrontMatter | null {
  const document = parseDocument(yaml ?? '');
  for (const { linePos, message } of document.errors)
    report(1 + (linePos?.[0].line ?? 0), `Front matter: ${message}`);
  if (document.errors.length > 0) return null;
  const parsed = frontMatterSchema(course).safeParse(document.toJS() ?? {});
  if (parsed.success) return parsed.data;
  for (const issue of describeIssues(parsed.error)) report(1, `Front matter: ${issue}`);
  return null;
}

export function readLesson(
  { slug, course, file, text }: LessonFile,
  problems: Problems,
): LessonSource | null {
  const report = problems.in(file);
  if (!SLUG.test(slug)) report(1, 'A lesson’s file name is its slug: lower-case words joined by hyphens.');
  const document = readDocument(text, slug, report);
  const frontMatter = document && readFrontMatter(document.yaml, course, report);
  return frontMatter && { file, document, summary: { ...frontMatter, slug, course: course.id } };
}

export function readGallery(problems: Problems): MdxDocument | null {
  return readDocument(
    readFileSync(join(REPOSITORY, GALLERY_FILE), 'utf8'),
    'gallery',
    problems.in(GALLERY_FILE),
  );
}

export interface ListedBlock extends CodeBlock {
  readonly file: string;
  /** `compiles` blocks are shown but never run, and `refused` ones are meant not to compile. */
  readonly expectation: 'runs' | 'compiles' | 'refused';
}

function blocksOf(file: string, { examples, predictions }: MdxDocument): ListedBlock[] {
  return [
    ...examples.map((block): ListedBlock => {
      const { error, run } = block.options;
      return { ...block, file, expectation: error ? 'refused' : run ? 'runs' : 'compiles' };
    }),
    ...predictions.map(({ block }): ListedBlock => ({ ...block, file, expectation: 'runs' })),
  ];
}

/** Every code block of the gallery and of every lesson, or of the lessons named. Nothing is run. */
export function listCodeBlocks(slugs?: readonly string[]): ListedBlock[] {
  const problems = new Problems();
  const gallery = !slugs || slugs.includes('gallery') ? readGallery(problems) : null;
  const lessons = listLessonFiles()
    .filter(({ slug }) => slugs?.includes(slug) ?? true)
    .flatMap((file) => readLesson(file, problems) ?? []);
  problems.throwIfAny();
  return [
    ...(gallery ? blocksOf(GALLERY_FILE, gallery) : []),
    ...lessons.flatMap(({ file, document }) => blocksOf(file, document)),
  ];
}
