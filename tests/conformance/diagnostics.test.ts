import { expect, test } from 'vitest';
import { bundledLanguage } from '../oracle/bundled';
import { digest, recordedAnswers, STALE } from '../oracle/roslyn/answers';
import { diagnosticCases } from './diagnostics';

const recorded = recordedAnswers().diagnostics;
const isError = (diagnostic: string): boolean => !diagnostic.startsWith('warning');

function compared(topic: string, diagnostics: string[]): string[] {
  if (topic === 'warnings') return diagnostics;
  // After a syntax error, the two parsers recover in their own ways.
  if (topic === 'syntax') return diagnostics.filter(isError).slice(0, 1);
  return [...new Set(diagnostics.filter((each) => isError(each) || each.includes('CS4014')))].sort();
}

test.for(diagnosticCases())(
  '$topic: the numbers and lines that Roslyn gives for $source',
  ({ topic, source }) => {
    const real = recorded[digest(source)];
    expect(real, STALE).toBeDefined();
    const isValid = topic === 'valid' || topic === 'warnings';
    expect(real.some(isError)).toBe(!isValid);
    if (topic === 'warnings') expect(real).not.toEqual([]);

    const { program, diagnostics } = bundledLanguage('csharp').compile([
      { name: 'Program.cs', text: source, role: 'learner' },
    ]);
    const ours = diagnostics.map(({ severity, code, range }) => `${severity} ${code} ${range?.line ?? null}`);
    expect(compared(topic, ours)).toEqual(compared(topic, real));
    expect(program !== null).toBe(isValid);
  },
);
