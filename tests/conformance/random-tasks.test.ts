import { expect, test } from 'vitest';
import { recordedOutcomes } from '../oracle/recording';
import { recordedTaskSubjects } from './random-tasks';
import { taskDifferences } from './task-differences';

for (const subject of recordedTaskSubjects()) {
  test(`the model can tell every story that .NET told of the random tasks of seed ${subject.seed}`, async () => {
    expect(await taskDifferences(subject.seed, recordedOutcomes(subject))).toEqual([]);
  });
}
