import stripAnsi from 'strip-ansi';
import { transform } from 'sucrase';
import { LIMITS } from '../../core/limits';
import type { SourceFile } from '../../core/source';
import type { ContainerKeeper } from './container';
import { flatTree, runNode } from './supervise';

const START_FILE = 'start.cjs';
const VERSION_FILE = 'version.txt';

/** The host chooses the version of Node, so the only way to know it is to ask. */
const START = `require('node:fs').writeFileSync('${VERSION_FILE}', process.version);`;

export interface UnmodelledRun {
  /** Standard output and standard error, which the container's terminal merges. */
  readonly output: string;
  readonly nodeVersion: string | null;
  /** An exit code, or why the process was ended. */
  readonly ending: number | 'stopped' | 'timed out';
}

/** The container's Node may be too old to run TypeScript, so it gets JavaScript with the same lines. */
function asJavaScript({ name, text }: SourceFile): [name: string, contents: string] {
  const options = { disableESTransforms: true, keepUnusedImports: true, filePath: name };
  const code = name.endsWith('.ts') ? transform(text, { ...options, transforms: ['typescript'] }).code : text;
  return [`${name}.mjs`, code.replace(/(\b(?:from|import)\s*['"]\.\/[^'"\n]+)(?=['"])/g, '$1.mjs')];
}

/** Runs a TypeScript program on the container's own Node, with no model. Throws if it cannot. */
export async function runUnmodelled(
  keeper: ContainerKeeper,
  files: readonly SourceFile[],
  signal?: AbortSignal,
): Promise<UnmodelledRun> {
  const entry = files.find(({ role }) => role === 'scenario') ?? files[0];
  const [entryName] = Object.keys(flatTree([[`${entry.name}.mjs`, '']]));
  let printed = '';
  const ending = await runNode(keeper, {
    files: flatTree([...files.map(asJavaScript), [START_FILE, START]]),
    args: ['--require', `./${START_FILE}`, `./${entryName}`],
    resultFile: VERSION_FILE,
    signal,
    onOutput(chunk) {
      if (printed.length < LIMITS.output.most) printed += chunk;
      // A program that prints for ever must end too.
      return false;
    },
  });
  const output = stripAnsi(printed).replaceAll('\r\n', '\n');
  if (ending.how === 'exited') return { output, nodeVersion: ending.result, ending: ending.code };
  return { output, nodeVersion: null, ending: ending.how === 'stopped' ? 'stopped' : 'timed out' };
}
