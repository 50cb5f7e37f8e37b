import { expect, test } from 'vitest';
import { compileCSharp } from '../../labs/csharp/compile';
import { csharpLanguageService as service } from '../../labs/csharp/service';
import { treeSources } from '../oracle/roslyn/answers';
import { conformanceSubjects } from '../oracle/subjects';
import { seededMutants } from './mutations';

const sources = [
  treeSources()[0],
  ...conformanceSubjects().flatMap(({ job }) => (job.language === 'csharp' ? job.files[0].text : [])),
];

const filesOf = (text: string) => [{ name: 'Program.cs', text, role: 'learner' }] as const;

test('a damaged program is either compiled or refused with a reason', () => {
  const mutants = seededMutants(sources, 1, 800);
  const refused = mutants.filter((text) => {
    const { program, diagnostics } = compileCSharp(filesOf(text));
    expect(program === null, text).toBe(diagnostics.some(({ severity }) => severity !== 'warning'));
    return program === null;
  });
  expect(refused.length).toBeGreaterThan(mutants.length / 2);
  expect(refused.length).toBeLessThan(mutants.length);
});

// Unlike the compiler, the service binds trees that have syntax errors.
test('the editor service answers anywhere in a damaged program', () => {
  seededMutants(sources, 2, 200).forEach((text, index) => {
    const lines = text.split('\n');
    const line = (index * 7) % lines.length;
    const cursor = {
      file: 'Program.cs',
      line: line + 1,
      column: 1 + ((index * 13) % (lines[line].length + 1)),
    };
    for (const ask of [service.complete, service.hover, service.signatureHelp]) {
      expect(() => ask(filesOf(text), cursor), text).not.toThrow();
    }
  });
});
