import { expect, test } from 'vitest';
import { bundledLanguage } from '../../oracle/bundled';
import { digest, recordedAnswers, STALE } from '../../oracle/roslyn/answers';
import { listCases } from './cases';

const recorded = recordedAnswers().binding;

/** Of the warnings, only that for an unawaited call is the binder's. */
function compared(diagnostics: string[]): string[] {
  return [...new Set(diagnostics.filter((each) => !/^warning (?!CS4014)/.test(each)))].sort();
}

test.for(listCases())('$file: all and only what Roslyn says of $source', ({ source, isValid }) => {
  const real = recorded[digest(source)];
  expect(real, STALE).toBeDefined();
  expect(real.some((each) => each.startsWith('error'))).toBe(!isValid);
  const { diagnostics } = bundledLanguage('csharp').compile([
    { name: 'Program.cs', text: source, role: 'learner' },
  ]);
  const ours = diagnostics.map(({ severity, code, range }) => `${severity} ${code} ${range?.line ?? null}`);
  expect(compared(ours)).toEqual(compared(real));
});
