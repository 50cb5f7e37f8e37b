import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findDotnet } from '../../oracle/dotnet';
import { execute, ORACLE_CACHE } from '../../oracle/process';
import { median } from './figures';

const PROGRAM = readFileSync(join(import.meta.dirname, '../programs/orders.cs'), 'utf8');
const WARM_UPS = 3;
const EDITS = 7;

/** The program after its nth edit, which changes what it prints, so that no cache can answer. */
export function editedProgram(edit: number): string {
  return `#:property PublishAot=false\n${PROGRAM.replace('EDIT', `edit ${edit}`)}`;
}

export function expectEdit(output: string, edit: number): void {
  if (!output.includes(`edit ${edit}\n`)) throw new Error(`The edited program printed: ${output}`);
}

export function requireDotnet(): void {
  if (!findDotnet()) throw new Error('The .NET 10 SDK is not on PATH.');
}

async function timeEdits(): Promise<number> {
  requireDotnet();
  const cwd = join(ORACLE_CACHE, 'dotnet-run');
  mkdirSync(cwd, { recursive: true });
  const times = [];
  for (let edit = 0; edit < WARM_UPS + EDITS; edit++) {
    writeFileSync(join(cwd, 'orders.cs'), editedProgram(edit));
    const start = performance.now();
    const { stdout, stderr } = await execute('dotnet', ['run', 'orders.cs'], { cwd });
    times.push(performance.now() - start);
    expectEdit(stdout + stderr, edit);
  }
  return median(times.slice(WARM_UPS));
}

let timed: Promise<number> | undefined;

/** `dotnet run file.cs` after an edit, with its compiler server warm. */
export function dotnetRunMilliseconds(): Promise<number> {
  return (timed ??= timeEdits());
}
