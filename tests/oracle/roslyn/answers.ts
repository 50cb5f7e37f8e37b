/** What Roslyn said about the invalid programs and the seeded statements, kept so that tests can run without it. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listCases } from '../../conformance/binding/cases';
import { seededStatements } from '../../conformance/seeded-syntax';
import { PROJECT_ROOT } from '../process';
import { realDiagnostics, realTrees } from './probe';
import { realOutline } from './tree-outline';

const INVALID = join(PROJECT_ROOT, 'tests/conformance/invalid');
export const ANSWERS = join(PROJECT_ROOT, 'tests/recordings/roslyn.json');

export interface Answers {
  /** Each diagnostic reads `error CS1002 3`, ending in its line. */
  invalid: Record<string, { hash: string; diagnostics: string[] }>;
  /** The same for each of the binder's cases, by its digest. */
  binding: Record<string, string[]>;
  /** The digest of each source's outline, or null where Roslyn found a syntax error. */
  trees: { hash: string; outlines: (string | null)[] };
}

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}

export function invalidPrograms(): { name: string; text: string }[] {
  const paths = readdirSync(INVALID, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.cs'),
  );
  return paths
    .sort()
    .map((path) => ({ name: path.replaceAll('\\', '/'), text: readFileSync(join(INVALID, path), 'utf8') }));
}

export function treeSources(): string[] {
  return [
    readFileSync(join(PROJECT_ROOT, 'tests/conformance/syntax-tour.cs'), 'utf8'),
    ...seededStatements(1, 2000),
  ];
}

export async function askRoslyn(): Promise<Answers> {
  const programs = invalidPrograms();
  const sources = treeSources();
  const cases = listCases().map(({ source }) => source);
  const [found, trees] = await Promise.all([
    realDiagnostics([...programs.map(({ text }) => text), ...cases]),
    realTrees(sources),
  ]);
  const said = found.map((each) => each.map(({ severity, code, line }) => `${severity} ${code} ${line}`));
  const invalid = programs.map(({ name, text }, index) => [
    name,
    { hash: digest(text), diagnostics: said[index] },
  ]);
  const binding = cases.map((source, index) => [digest(source), said[programs.length + index]]);
  const outlines = trees.map(realOutline).map((outline) => outline && digest(outline));
  return {
    invalid: Object.fromEntries(invalid),
    binding: Object.fromEntries(binding),
    trees: { hash: digest(sources), outlines },
  };
}

export function recordedAnswers(): Answers {
  return JSON.parse(readFileSync(ANSWERS, 'utf8'));
}

export const STALE = 'The recording is missing or stale. Run "npm run oracle:roslyn".';
