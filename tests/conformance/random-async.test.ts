import { expect, test } from 'vitest';
import { recordedOutcomes } from '../oracle/recording';
import { differs, reachOf } from './async-reach';
import { recordedAsyncSubjects, seedsOfBatch } from './random-async';

for (const subject of recordedAsyncSubjects()) {
  test(`the random async programs of batch ${subject.batch} run as they did on Node`, () => {
    const runs = recordedOutcomes(subject).map(({ output }) => output.split('\n'));
    const different = seedsOfBatch(subject.batch).filter((seed, line) =>
      differs(
        seed,
        runs.map((run) => run[line]),
      ),
    );
    expect(different).toEqual([]);
  });
}

test('one tick out of place is noticed', () => {
  const [line] = recordedOutcomes(recordedAsyncSubjects()[0])[0].output.split('\n');
  const shifted = line.replace(/(?<=^| )t (\d\S*)/, '$1 t');
  expect([reachOf(0)(line), reachOf(0)(shifted)]).toEqual([true, false]);
});
