import type { Diagnosis } from './diagnosis';
import type { SourcePosition } from './source';

/** Constants of the model, equal on every host, so that a run ends the same way everywhere. */
export const LIMITS = {
  sourceSize: { most: 1_000_000, unit: 'characters of source' },
  nesting: { most: 200, unit: 'levels of nested syntax' },
  chain: { most: 500, unit: 'links in a C# chain of operators, else-ifs or switch arms' },
  steps: { most: 10_000_000, unit: 'steps in one run' },
  callDepth: { most: 20_000, unit: 'nested calls' },
  threads: { most: 4_000, unit: 'threads' },
  output: { most: 1_000_000, unit: 'characters of output' },
  memory: { most: 256_000_000, unit: 'bytes allocated in one run' },
  backtracking: { most: 2_000_000_000, unit: 'steps in one match of a regular expression' },
  traceEvents: { most: 100_000, unit: 'timeline events' },
} as const;

export type LimitName = keyof typeof LIMITS;

export function describeLimit(name: LimitName): string {
  return `the limit of ${LIMITS[name].most.toLocaleString('en-US')} ${LIMITS[name].unit}`;
}

export function limitReached(name: LimitName, at: SourcePosition | null, advice = ''): Diagnosis {
  const message = `The program reached ${describeLimit(name)}. ${advice}`.trimEnd();
  return { kind: 'limit', code: name, message, at, details: [] };
}
