import { array, maxLength, minLength, object, string } from 'zod/mini';
import { pack, unpack, type Attempt } from '@/components/share/packing';
import type { LessonSummary } from '@/content/model';

export const MOST_TITLE_CHARACTERS = 80;
const MOST_LESSONS = 200;

export interface Agenda {
  readonly title: string;
  /** Slugs, in the order in which they are taught. */
  readonly lessons: readonly string[];
}

/** What the workshop page knows of a lesson. */
export type Offering = Pick<
  LessonSummary,
  'slug' | 'course' | 'section' | 'title' | 'description' | 'minutes' | 'headline' | 'prerequisites'
>;

const CONTENTS = object({
  title: string().check(maxLength(MOST_TITLE_CHARACTERS)),
  lessons: array(string()).check(minLength(1), maxLength(MOST_LESSONS)),
});

export function packAgenda({ title, lessons }: Agenda): Attempt<string> {
  return pack({ title, lessons });
}

export function unpackAgenda(packed: string): Attempt<Agenda> {
  return unpack(packed, CONTENTS);
}

export function titleOf({ title }: Agenda): string {
  return title.trim() || 'Async workshop';
}

/** The agenda's lessons that this release has, each once. */
export function lessonsOf({ lessons }: Agenda, offerings: readonly Offering[]): Offering[] {
  return [...new Set(lessons)].flatMap((slug) => offerings.find((lesson) => lesson.slug === slug) ?? []);
}

export function totalMinutes(lessons: readonly Offering[]): number {
  return lessons.reduce((sum, { minutes }) => sum + minutes, 0);
}

/** `45 min`, `2 h`, `1 h 20 min`. */
export function formatMinutes(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  if (hours === 0) return `${rest} min`;
  return rest === 0 ? `${hours} h` : `${hours} h ${rest} min`;
}
