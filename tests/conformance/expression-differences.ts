import { search } from '../../labs/checker/search';
import { rigFor } from '../oracle/model';
import { expressionSubject, randomExpressions } from './random-expressions';

/** The expressions of a seed's program on which the model does not print what .NET did. */
export async function expressionDifferences(seed: number, realOutput: string): Promise<object[]> {
  let modelled: string[] = [];
  search(await rigFor(expressionSubject(seed).job), { schedules: 1 }, ({ result }) => {
    modelled = result.output.split('\n');
    return true;
  });
  const real = realOutput.split('\n');
  return randomExpressions(seed)
    .map((expression, line) => ({ expression, real: real[line], model: modelled[line] }))
    .filter(({ real, model }) => real === undefined || real !== model);
}
