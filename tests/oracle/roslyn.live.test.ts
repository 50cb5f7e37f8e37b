import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { findDotnet } from './dotnet';
import { PROJECT_ROOT } from './process';
import { askRoslyn, recordedAnswers } from './roslyn/answers';
import { realTrees } from './roslyn/probe';
import { ourOutline, realOutline } from './roslyn/tree-outline';

beforeEach(({ skip }) => skip(!findDotnet(), 'The .NET 10 SDK is not on PATH.'));

function everyCSharpFile(): string[] {
  const folders = readdirSync(PROJECT_ROOT, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !/^(\.|node_modules$|out$|dist$)/.test(entry.name),
  );
  return folders
    .flatMap(({ name }) =>
      readdirSync(join(PROJECT_ROOT, name), { recursive: true, encoding: 'utf8' }).map((path) =>
        join(name, path),
      ),
    )
    .filter((path) => path.endsWith('.cs'));
}

test("the parser's tree is Roslyn's for every C# file in the repository", async () => {
  const paths = everyCSharpFile();
  const texts = paths.map((path) => readFileSync(join(PROJECT_ROOT, path), 'utf8'));
  const trees = await realTrees(texts);
  expect(paths.length).toBeGreaterThan(100);
  paths.forEach((path, index) => {
    expect.soft(ourOutline(texts[index]), path).toEqual(realOutline(trees[index]));
  });
});

test('Roslyn still says what was recorded', async () => {
  expect(await askRoslyn()).toEqual(recordedAnswers());
});
