import { expect, test } from 'vitest';
import { formatMinutes } from './agenda';
import { fillPreset } from './presets';

const course = ['a1', 'a2', 'a3', 'b1', 'b2*', 'b3', 'c1'].map((slug) => ({
  slug,
  section: slug[0],
  headline: slug.endsWith('*'),
  minutes: slug === 'c1' ? 50 : 20,
}));

test.each([
  [20, 'b2*'],
  [90, 'a1 a2 b1 b2*'],
  [110, 'a1 b1 b2* c1'],
  [500, 'a1 a2 a3 b1 b2* b3 c1'],
])('a preset of %i minutes takes the headline lesson and then each section in turn', (minutes, slugs) => {
  expect(
    fillPreset({ name: '', minutes }, course)
      .map(({ slug }) => slug)
      .join(' '),
  ).toBe(slugs);
});

test('times read as hours and minutes', () => {
  expect([0, 45, 120, 205].map(formatMinutes)).toEqual(['0 min', '45 min', '2 h', '3 h 25 min']);
});
