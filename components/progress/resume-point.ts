import type { Heading, LessonSummary } from '@/content/model';
import type { Place } from './progress';

export interface Stop extends Pick<LessonSummary, 'slug' | 'title' | 'course'> {
  readonly headings: readonly Pick<Heading, 'id' | 'text'>[];
}

export interface ResumePoint {
  readonly lesson: Stop;
  readonly heading: Stop['headings'][number] | null;
}

/** Where the learner stopped or, if they passed that lab, the next lesson that they have not. */
export function resumePoint(
  lessons: readonly Stop[],
  place: Place | null,
  passed: ReadonlySet<string>,
): ResumePoint | null {
  const stopped = lessons.findIndex(({ slug }) => slug === place?.slug);
  if (stopped < 0 && passed.size === 0) return null;
  const from = Math.max(stopped, 0);
  const onwards = [...lessons.slice(from), ...lessons.slice(0, from)].filter(({ slug }) => !passed.has(slug));
  const lesson = onwards.find(({ course }) => course === lessons[from].course) ?? onwards.at(0);
  if (!lesson) return null;
  const heading = lesson.slug === place?.slug && lesson.headings.find(({ id }) => id === place.heading);
  return { lesson, heading: heading || null };
}
