import ts from 'typescript';
import { expect, test } from 'vitest';
import { labFiles } from '../../labs/checker/lab';
import { NODE_DECLARATIONS } from '../../labs/eventloop/declarations';
import { listLabSlugs, loadLab } from '../../labs/exercises/catalog';
import { readAnswers } from './answers';

/** As the editor has them. */
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.esnext.d.ts'],
  types: [],
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
};

function typeErrors(files: Map<string, string>): string {
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile, fileExists } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  host.fileExists = (name) => files.has(name) || fileExists(name);
  host.directoryExists = undefined;
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}

test('every TypeScript scenario is free of type errors with its starter and each right answer', () => {
  const labs = listLabSlugs()
    .map((slug) => loadLab(slug))
    .filter(({ language }) => language === 'typescript');
  expect(labs).not.toEqual([]);

  const files = new Map([['/node.d.ts', NODE_DECLARATIONS]]);
  for (const lab of labs) {
    const answers = [
      { name: 'starter', text: lab.starter },
      { name: 'solution', text: lab.solution },
      ...readAnswers(lab.slug, 'right'),
    ];
    for (const answer of answers) {
      for (const { name, text } of labFiles(lab, answer.text))
        files.set(`/${lab.slug}/${answer.name}/${name}`, text);
    }
  }
  expect(typeErrors(files)).toBe('');
});
