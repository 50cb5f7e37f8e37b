import { expect, test } from 'vitest';
import { resumePoint } from './resume-point';

const lessons = ['cs-1', 'cs-2', 'cs-3', 'ts-1'].map((slug) => ({
  slug,
  title: slug,
  course: slug.startsWith('cs') ? 'csharp' : 'typescript',
  headings: [{ id: 'lab', text: 'Lab' }],
}));

test.each([
  ['a newcomer has nowhere to resume', null, [], undefined],
  ['an unfinished lesson resumes at its heading', ['cs-2', 'lab'], [], 'cs-2#lab'],
  ['a heading that is gone gives the top', ['cs-2', 'renamed'], [], 'cs-2'],
  ['a passed lab leads to the next that is not', ['cs-1', 'lab'], ['cs-1', 'cs-2'], 'cs-3'],
  ['a course is finished before the other starts', ['cs-3', 'lab'], ['cs-3'], 'cs-1'],
  ['a finished course leads to the other', ['cs-3', null], ['cs-1', 'cs-2', 'cs-3'], 'ts-1'],
  ['a lesson that is gone gives the first to do', ['removed', 'lab'], ['cs-1'], 'cs-2'],
  ['nothing is left after the last lab', ['ts-1', null], lessons.map(({ slug }) => slug), undefined],
])('%s', (_, place, passed, expected) => {
  const point = resumePoint(lessons, place && { slug: place[0], heading: place[1] }, new Set(passed));
  expect(point ? point.lesson.slug + (point.heading ? `#${point.heading.id}` : '') : undefined).toBe(
    expected,
  );
});
