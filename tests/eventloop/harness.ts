import { readFileSync } from 'node:fs';
import { DEFAULT_SETTINGS } from '../../labs/core/program';
import { bundledLanguage } from '../oracle/bundled';

const EXPECT = readFileSync(new URL('../../labs/props/typescript/expect.ts', import.meta.url), 'utf8');

export const SLEEP = 'const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));';

/** The learner's file is answer.ts. With a scenario, expect.ts is there too. */
function filesOf(text: string, scenario?: string) {
  const world = [
    { name: 'scenario.ts', text: scenario, role: 'scenario' },
    { name: 'expect.ts', text: EXPECT, role: 'prop' },
  ];
  return [{ name: 'answer.ts', text, role: 'learner' }, ...(scenario ? world : [])];
}

export function compile(text: string, scenario?: string) {
  const { program, diagnostics } = bundledLanguage('typescript').compile(filesOf(text, scenario));
  if (!program) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return program;
}

export const LIKELIEST = { pick: () => 0, draw: () => 0 };

/** Runs the likeliest schedule, with a trace. */
export function run(text: string, scenario?: string) {
  return compile(text, scenario).run(LIKELIEST, DEFAULT_SETTINGS, true);
}

/** Every output that any schedule gives, with spaces between lines, sorted. */
export function outputs(text: string, { scenario = undefined, longStalls = false } = {}): string[] {
  const program = compile(text, scenario);
  const seen = new Set<string>();
  const prefixes: number[][] = [[]];
  for (const prefix of prefixes) {
    const picks: number[] = [];
    const pick = ({ actors }) => {
      const isNew = picks.length >= prefix.length;
      for (let option = 1; isNew && option < actors.length; option++) prefixes.push([...picks, option]);
      picks.push(prefix[picks.length] ?? 0);
      return picks.at(-1);
    };
    const { output } = program.run({ pick, draw: () => 0 }, { ...DEFAULT_SETTINGS, longStalls }, false);
    seen.add(output.trim().replaceAll('\n', ' '));
  }
  return [...seen].sort();
}
