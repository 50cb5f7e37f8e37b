import { spawn, type ChildProcess } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FileSystemTree, SpawnOptions, WebContainerProcess } from '@webcontainer/api';
import type { Container } from './container';

const CHUNK = 7;
const OUTPUT_LAG_MS = 10;

/** Ways in which the hosted runtime has been seen to go wrong. */
export interface Faults {
  hangingBoot?: Promise<void>;
  unkillable?: boolean;
  /** Processes exit with code 0 and leave no files behind. */
  losesResults?: boolean;
}

function writeTree(folder: string, tree: FileSystemTree): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, node] of Object.entries(tree)) {
    if (name.includes('/')) throw new Error(`The client does not split "${name}" into folders.`);
    if ('directory' in node) writeTree(join(folder, name), node.directory);
    else if ('contents' in node.file) writeFileSync(join(folder, name), node.file.contents);
  }
}

/** Both streams merged and coloured, with CRLF, in small chunks that lag the exit. It never ends. */
function terminalOf(child: ChildProcess): ReadableStream<string> {
  let cancelled = false;
  return new ReadableStream({
    start(controller) {
      const show = (text: string): void => {
        const shown = text.replaceAll('\n', '\x1b[0m\r\n');
        for (let at = 0; at < shown.length && !cancelled; at += CHUNK)
          controller.enqueue(shown.slice(at, at + CHUNK));
      };
      for (const stream of [child.stdout, child.stderr]) {
        stream?.setEncoding('utf8').on('data', (text: string) => setTimeout(show, OUTPUT_LAG_MS, text));
      }
    },
    cancel: () => void (cancelled = true),
  });
}

/** For tests: the hosted runtime's interface and quirks, over real Node processes and a temporary folder. */
export class StandInRuntime {
  boots = 0;
  private live: Container | null = null;

  constructor(readonly faults: Faults = {}) {}

  readonly boot = async (): Promise<Container> => {
    this.boots++;
    await this.faults.hangingBoot;
    if (this.live) throw new Error('Only a single WebContainer instance can be booted');
    return (this.live = this.createContainer());
  };

  close(): void {
    this.live?.teardown();
  }

  private createContainer(): Container {
    const workdir = mkdtempSync(join(tmpdir(), 'container-'));
    const children: ChildProcess[] = [];
    let tornDown = false;

    const start = (args: string[], { cwd = '.' }: SpawnOptions = {}): WebContainerProcess => {
      const child = spawn(process.execPath, this.faults.losesResults ? ['-e', ''] : args, {
        cwd: join(workdir, cwd),
      });
      children.push(child);
      return {
        // The client never settles the exit of a process that was torn down.
        exit: new Promise((resolve) => child.on('close', (code) => tornDown || resolve(code ?? 143))),
        input: new WritableStream(),
        output: terminalOf(child),
        kill: () => void (this.faults.unkillable || child.kill('SIGKILL')),
        resize: () => {},
      };
    };

    return {
      mount: async (tree) => writeTree(workdir, tree as FileSystemTree),
      spawn: async (_, args, options) => start(args, options),
      fs: {
        readFile: (path, encoding) => readFile(join(workdir, path), encoding),
        rm: (path, options) => rm(join(workdir, path), options),
      },
      teardown: () => {
        if (tornDown) throw new Error('WebContainer already torn down');
        tornDown = true;
        this.live = null;
        for (const child of children) child.kill('SIGKILL');
        rmSync(workdir, { recursive: true, force: true });
      },
    };
  }
}
