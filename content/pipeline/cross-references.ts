import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lessonPath } from '../addresses';
import { COURSES } from '../courses';
import type { Report } from './problems';
import { REPOSITORY, type LessonSource } from './sources';

const SITE = 'https://site.invalid';

/** Pages other than lessons have no anchors that a lesson may rely on, apart from the courses on the home page. */
function anchorsAt(path: string, lessons: readonly LessonSource[]): string[] | null {
  const lesson = lessons.find(({ summary }) => lessonPath(summary.slug) === path);
  if (lesson) return lesson.document.headings.map(({ id }) => id);
  if (path === '/') return Object.keys(COURSES);
  return path.endsWith('/') && existsSync(join(REPOSITORY, 'app', path, 'page.tsx')) ? [] : null;
}

function checkLinks(
  { summary, document }: LessonSource,
  lessons: readonly LessonSource[],
  report: Report,
): void {
  for (const { url, line } of document.links) {
    if (url.startsWith('https://')) continue;
    if (!/^(#|\/(?!\/))/.test(url)) {
      report(line, `The link ${url} must start with /, # or https://.`);
      continue;
    }
    const { pathname, hash } = new URL(url, SITE + lessonPath(summary.slug));
    const anchors = anchorsAt(pathname, lessons);
    if (!anchors) {
      report(line, `Dead link: there is no page ${pathname} (a lesson is at /learn/<slug>/).`);
    } else if (hash && !anchors.some((id) => `#${encodeURI(id)}` === hash)) {
      report(
        line,
        `Dead link: ${pathname} has no ${hash}. Its anchors are: ${anchors.join(', ') || 'none'}.`,
      );
    }
  }
}

/** Checks all that a lesson says about other pages. */
export function checkCrossReferences(
  lesson: LessonSource,
  lessons: readonly LessonSource[],
  report: Report,
): void {
  const { slug, course, section, order, prerequisites, counterpart } = lesson.summary;
  const others = lessons.filter((other) => other !== lesson).map(({ summary }) => summary);

  for (const other of others) {
    if (other.slug === slug) report(1, 'The other course has a lesson with this slug.');
    if (other.course === course && other.section === section && other.order === order) {
      report(1, `Front matter: order: ${other.slug} is also number ${order} of this section.`);
    }
  }
  for (const needed of prerequisites) {
    if (!others.some((other) => other.slug === needed)) {
      report(1, `Front matter: prerequisites: there is no other lesson called ${needed}.`);
    }
  }
  if (counterpart && !others.some((other) => other.slug === counterpart && other.course !== course)) {
    report(1, `Front matter: counterpart: the other course has no lesson called ${counterpart}.`);
  }
  checkLinks(lesson, lessons, report);
}
