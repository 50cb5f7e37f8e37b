import { expect } from 'vitest';
import { createJudge } from '../../labs/checker/judge';
import { search } from '../../labs/checker/search';
import { DEFAULT_SETTINGS, type RunResult, type RunSettings } from '../../labs/core/program';
import { bundledLanguage } from '../oracle/bundled';

const { compile } = bundledLanguage('csharp');

const LIKELIEST = { pick: () => 0, draw: () => 0 };

export function rigOf(text: string, settings: Partial<RunSettings> = {}) {
  const files = [{ name: 'Program.cs', text, role: 'learner' as const }];
  const { program, diagnostics } = compile(files);
  expect(diagnostics.filter(({ severity }) => severity !== 'warning')).toEqual([]);
  return { program: program!, settings: { ...DEFAULT_SETTINGS, ...settings }, judge: createJudge(files, []) };
}

/** The likeliest schedule. */
export function run(text: string, settings: Partial<RunSettings> = {}, trace = false): RunResult {
  const rig = rigOf(text, settings);
  return rig.program.run(LIKELIEST, rig.settings, trace);
}

/** Each distinct way that it ends over many schedules: what it printed, or the kind of its failure. */
export function endings(text: string, settings: Partial<RunSettings> = {}, schedules = 200): string[] {
  const seen = new Set<string>();
  search(rigOf(text, settings), { schedules }, ({ result: { failure, output } }) => {
    seen.add(failure?.kind ?? output.trim());
    return false;
  });
  return [...seen].sort();
}

/** The lines that end in `// name`, so that a test need not count them. */
export function marked(text: string, ...names: string[]): number[] {
  const lines = text.split('\n');
  return names.map((name) => lines.findIndex((line) => line.endsWith(`// ${name}`)) + 1);
}
