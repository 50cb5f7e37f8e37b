import { z } from 'zod';
import type { Course } from './courses';
import { SYMPTOMS, type Symptom } from './symptoms';

export const SLUG = /^[a-z0-9]+(-[a-z0-9]+)*$/;

const slug = z.string().regex(SLUG, 'Expected a lesson’s slug, such as what-await-does');
const text = z.string().trim().min(1);

const curlApostrophes = (plain: string): string => plain.replaceAll("'", '’');

const frontMatter = z.strictObject({
  title: text.max(70).transform(curlApostrophes),
  description: text.max(200).transform(curlApostrophes),
  section: text,
  order: z.int().positive(),
  minutes: z.int().min(1).max(120),
  headline: z.boolean().default(false),
  prerequisites: z.array(slug).default([]),
  counterpart: slug.optional(),
  symptoms: z.array(z.enum(Object.keys(SYMPTOMS) as Symptom[])).min(1),
  apis: z.array(text).min(1),
  facilitator: z.strictObject({
    timing: text,
    ask: z.array(text).min(1),
    wrongTurns: z.array(text).min(1),
  }),
});

export type FrontMatter = z.infer<typeof frontMatter>;

export function frontMatterSchema(course: Course): z.ZodType<FrontMatter> {
  return frontMatter.extend({ section: z.enum(course.sections.map(({ id }) => id)) });
}
