import { expect, test } from 'vitest';
import { COMPARISON } from './comparison';
import { listLessonFiles } from './pipeline/sources';

test('the comparison names only lessons that exist', () => {
  const slugs = listLessonFiles().map(({ slug }) => slug);
  expect(COMPARISON.flatMap(({ lessons }) => lessons).filter((slug) => !slugs.includes(slug))).toEqual([]);
});
