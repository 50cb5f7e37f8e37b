import { expect, test } from 'vitest';
import { compileCSharp } from '../../labs/csharp/compile';
import { digest, invalidPrograms, recordedAnswers, STALE } from '../oracle/roslyn/answers';

const recorded = recordedAnswers().invalid;
const isError = (diagnostic: string): boolean => !diagnostic.startsWith('warning');

test.for(invalidPrograms())('$name gets the number and line that Roslyn gives', ({ name, text }) => {
  expect(recorded[name]?.hash, STALE).toBe(digest(text));
  const real = recorded[name].diagnostics;
  const { program, diagnostics } = compileCSharp([{ name: 'Program.cs', text, role: 'learner' }]);
  const ours = diagnostics.map(({ severity, code, range }) => `${severity} ${code} ${range?.line ?? null}`);

  if (name.startsWith('warnings/')) {
    expect(ours).not.toEqual([]);
    expect(ours).toEqual(real);
    expect(program).not.toBeNull();
  } else {
    expect(program).toBeNull();
    expect(ours.find(isError)).toBe(real.find(isError));
    // After a syntax error, the two parsers recover in their own ways.
    if (!name.startsWith('syntax/')) expect(real).toEqual(expect.arrayContaining(ours.filter(isError)));
  }
});
