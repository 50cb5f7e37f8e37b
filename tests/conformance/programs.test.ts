import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectToConform } from '../oracle/conform';
import { recordedOutcomes } from '../oracle/recording';
import { conformanceSubjects, PROGRAMS } from '../oracle/subjects';

const subjects = conformanceSubjects();

for (const subject of subjects) test(subject.id, () => expectToConform(subject));

test('each expected output that stands beside a program is what the real runtime printed', () => {
  const paths = readdirSync(PROGRAMS, { recursive: true }).filter((path) => path.endsWith('.expected.txt'));
  expect(paths.length).toBeGreaterThan(0);
  for (const path of paths) {
    const stem = `programs/${path.replaceAll('\\', '/').replace('expected.txt', '')}`;
    const output = readFileSync(join(PROGRAMS, path), 'utf8');
    expect(recordedOutcomes(subjects.find(({ id }) => id.startsWith(stem)))).toEqual([
      { ending: 'finished', output },
    ]);
  }
});
