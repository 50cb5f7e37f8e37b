import { unreached } from '../oracle/model';
import type { ObservedOutcome } from '../oracle/outcome';
import { caseJob, randomTaskCases } from './random-tasks';

/** The distinct stories that real runs of a batch told of one of its cases. */
function storiesOf(index: number, real: ObservedOutcome[]): string[] {
  const prefix = `${index}: `;
  const lines = real.flatMap(({ output }) => output.split('\n')).filter((line) => line.startsWith(prefix));
  return [...new Set(lines.map((line) => line.slice(prefix.length)))];
}

/** The cases of a seed for which .NET told a story that the model cannot, or told none. */
export async function taskDifferences(seed: number, real: ObservedOutcome[]): Promise<object[]> {
  const differences = [];
  for (const [index, body] of randomTaskCases(seed).entries()) {
    const stories = storiesOf(index, real).map((output) => ({ ending: 'finished' as const, output }));
    const missing = await unreached({ id: `case ${index}`, job: caseJob(body), claim: 'racy' }, stories);
    if (stories.length === 0 || missing.length > 0) differences.push({ index, body, missing });
  }
  return differences;
}
