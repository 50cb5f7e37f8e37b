import { test } from 'vitest';
import { expectToConform } from '../oracle/conform';
import { lessonSlugs, lessonSubjects } from '../oracle/subjects';

// AWAITABLE_LAB=slug,slug tests only those lessons.
for (const subject of lessonSubjects(process.env.AWAITABLE_LAB?.split(',') ?? lessonSlugs())) {
  test(subject.id, () => expectToConform(subject));
}
