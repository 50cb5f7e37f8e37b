import { totalMinutes, type Offering } from './agenda';

export interface Preset {
  readonly name: string;
  /** The most that its lessons may take. */
  readonly minutes: number;
}

export const PRESETS: readonly Preset[] = [
  { name: '90 minutes', minutes: 90 },
  // Four hours, less half an hour of breaks.
  { name: 'Half a day', minutes: 210 },
];

/**
 * Fills a preset from one course: its headline lessons, and then the first lesson of each section, the
 * second of each and so on, for as long as they fit. The result is in the order of the course.
 */
export function fillPreset({ minutes }: Preset, course: readonly Offering[]): Offering[] {
  const rank = (lesson: Offering): number =>
    lesson.headline
      ? -1
      : course.filter(({ section, headline }) => section === lesson.section && !headline).indexOf(lesson);
  const chosen: Offering[] = [];
  for (const lesson of course.toSorted((a, b) => rank(a) - rank(b))) {
    if (totalMinutes(chosen) + lesson.minutes <= minutes) chosen.push(lesson);
  }
  return course.filter((lesson) => chosen.includes(lesson));
}
