/** What Roslyn said about the invalid programs and the seeded statements, kept so that tests can run without it. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diagnosticCases } from '../../conformance/diagnostics';
import { seededStatements } from '../../conformance/seeded-syntax';
import { PROJECT_ROOT } from '../process';
import { realDiagnostics, realTrees } from './probe';
import { realOutline } from './tree-outline';

export const ANSWERS = join(PROJECT_ROOT, 'tests/recordings/roslyn.json');

export interface Answers {
  /** By the digest of each case. A diagnostic reads `error CS1002 3`, ending in its line. */
  diagnostics: Record<string, string[]>;
  /** The digest of each source's outline, or null where Roslyn found a syntax error. */
  trees: { hash: string; outlines: (string | null)[] };
}

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}

export function treeSources(): string[] {
  return [
    readFileSync(join(PROJECT_ROOT, 'tests/conformance/syntax-tour.cs'), 'utf8'),
    ...seededStatements(1, 2000),
  ];
}

export async function askRoslyn(): Promise<Answers> {
  const sources = treeSources();
  const cases = diagnosticCases().map(({ source }) => source);
  const [found, trees] = await Promise.all([realDiagnostics(cases), realTrees(sources)]);
  const said = found.map((each) => each.map(({ severity, code, line }) => `${severity} ${code} ${line}`));
  const outlines = trees.map(realOutline).map((outline) => outline && digest(outline));
  return {
    diagnostics: Object.fromEntries(cases.map((source, index) => [digest(source), said[index]])),
    trees: { hash: digest(sources), outlines },
  };
}

export function recordedAnswers(): Answers {
  return JSON.parse(readFileSync(ANSWERS, 'utf8'));
}

export const STALE = 'The recording is missing or stale. Run "npm run oracle:roslyn".';
