import { expect, test } from 'vitest';
import { recordedOutcomes } from '../oracle/recording';
import { expressionDifferences } from './expression-differences';
import { recordedExpressionSubjects } from './random-expressions';

for (const subject of recordedExpressionSubjects()) {
  test(`the random expressions of seed ${subject.seed} have the types and values that .NET gave`, async () => {
    const [{ output }] = recordedOutcomes(subject);
    expect(await expressionDifferences(subject.seed, output)).toEqual([]);
  });
}
