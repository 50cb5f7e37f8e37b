import { spawn, type SpawnOptions } from 'node:child_process';
import { join } from 'node:path';

export const PROJECT_ROOT = join(import.meta.dirname, '../..');

/** Built programs and fetched runtimes. Anything here can be deleted. */
export const ORACLE_CACHE = join(PROJECT_ROOT, '.cache/oracle');

/** Keeps a program that prints for ever from filling memory before its watchdog fires. */
const MOST_CAPTURED = 32_000_000;

export interface Exit {
  stdout: string;
  stderr: string;
  code: number | null;
  timedOut: boolean;
}

export function execute(command: string, args: string[], options: SpawnOptions = {}): Promise<Exit> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      killSignal: 'SIGKILL',
      ...options,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const captured = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (chunk: string) => {
        if (captured[stream].length < MOST_CAPTURED) captured[stream] += chunk;
      });
    }
    child.on('error', reject);
    child.on('close', (code) => resolve({ ...captured, code, timedOut: child.killed }));
  });
}
