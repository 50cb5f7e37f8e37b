import { expect, test } from 'vitest';
import { questionIds } from './question-ids';

const idsOf = (...questions: string[]) =>
  questionIds({ slug: 'lesson', predictions: questions.map((question) => ({ question })) });

test('a question keeps its id when another is put before it, and repeated words get ids of their own', () => {
  expect(idsOf('What does `Main` print?')).toEqual(['lesson/what-does-main-print']);
  expect(idsOf('And now?', 'What does `Main` print?', 'And now?')).toEqual([
    'lesson/and-now',
    'lesson/what-does-main-print',
    'lesson/and-now-1',
  ]);
});
