import type { FileSystemTree, WebContainerProcess } from '@webcontainer/api';
import pTimeout from 'p-timeout';
import { ContainerUnavailable, type Container, type ContainerKeeper } from './container';

/** One Node process, in a folder of its own. */
export interface NodeTask {
  readonly files: FileSystemTree;
  readonly args: string[];
  /** A file that the process writes, to read back after it exits. */
  readonly resultFile?: string;
  readonly signal?: AbortSignal;
  /** Gets the terminal's text in chunks of any size. Returns whether the chunk counts as a sign of life. */
  readonly onOutput: (chunk: string) => boolean;
}

export type NodeEnding =
  | { readonly how: 'exited'; readonly code: number; readonly result: string | null }
  | { readonly how: 'stopped' | 'silent' };

/** Wide enough that the terminal never wraps a line. */
const TERMINAL = { cols: 4000, rows: 50 };

let foldersMade = 0;

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Resolves with the exit code, or with why we gave up waiting for one. */
async function watch(
  process: WebContainerProcess,
  task: NodeTask,
  keeper: ContainerKeeper,
): Promise<number | 'stopped' | 'silent'> {
  const reader = process.output.getReader();
  const over = new AbortController();
  let silence: ReturnType<typeof setTimeout> | undefined;
  try {
    const ending = await new Promise<number | 'stopped' | 'silent'>((resolve, reject) => {
      const expectLife = (): void => {
        clearTimeout(silence);
        silence = setTimeout(() => resolve('silent'), keeper.deadlines.silence);
      };
      const read = async (): Promise<void> => {
        for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
          if (task.onOutput(chunk.value)) expectLife();
        }
      };
      expectLife();
      read().catch(reject);
      process.exit.then(resolve, reject);
      if (task.signal?.aborted) resolve('stopped');
      task.signal?.addEventListener('abort', () => resolve('stopped'), { signal: over.signal });
    });
    // Output has no order with the exit, and its stream never ends.
    if (typeof ending === 'number') await pause(keeper.deadlines.drain);
    return ending;
  } finally {
    over.abort();
    clearTimeout(silence);
    reader.cancel().catch(() => {});
  }
}

async function runIn(container: Container, keeper: ContainerKeeper, task: NodeTask): Promise<NodeEnding> {
  const promptly = <T>(call: Promise<T>): Promise<T> =>
    pTimeout(call, { milliseconds: keeper.deadlines.call });
  // Mounting again may leave old files in place, so no folder is used twice.
  const folder = `run-${++foldersMade}`;
  await promptly(container.mount({ [folder]: { directory: task.files } }));
  const process = await promptly(container.spawn('node', task.args, { cwd: folder, terminal: TERMINAL }));
  const ending = await watch(process, task, keeper);

  let result: string | null = null;
  if (typeof ending !== 'number') {
    process.kill();
    const died = await pTimeout(
      process.exit.then(() => true),
      { milliseconds: keeper.deadlines.kill, fallback: () => false },
    );
    if (!died) {
      keeper.discard(container);
      return { how: ending };
    }
  } else if (task.resultFile) {
    result = await promptly(container.fs.readFile(`${folder}/${task.resultFile}`, 'utf8').catch(() => null));
  }
  // Files live in the tab's memory.
  await promptly(container.fs.rm(folder, { recursive: true, force: true }));
  return typeof ending === 'number' ? { how: 'exited', code: ending, result } : { how: ending };
}

/** Throws ContainerUnavailable, and nothing else. */
export async function runNode(keeper: ContainerKeeper, task: NodeTask): Promise<NodeEnding> {
  const container = await keeper.get();
  if (task.signal?.aborted) return { how: 'stopped' };
  try {
    return await runIn(container, keeper, task);
  } catch (fault) {
    keeper.discard(container);
    throw new ContainerUnavailable(`The WebContainer stopped working (${String(fault)}).`);
  }
}

/** Each name is one segment of a path, whatever it holds. */
export function flatTree(files: Iterable<readonly [name: string, contents: string]>): FileSystemTree {
  return Object.fromEntries(
    [...files].map(([name, contents]) => [name.replace(/[\\/]/g, '_'), { file: { contents } }]),
  );
}
