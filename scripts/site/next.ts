import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';

/** Resolves to Next's exit status. */
export async function runNext(...args: string[]): Promise<number> {
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
  const child = spawn(process.execPath, [next, ...args], { env, stdio: 'inherit' });
  await once(child, 'exit');
  return child.exitCode ?? 1;
}
