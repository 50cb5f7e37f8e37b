import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { realProject } from '../components/playground/real-project';
import { loadLab } from '../labs/exercises/catalog';
import { labJob, programJob } from '../labs/hosts/jobs';
import type { Job } from '../labs/hosts/protocol';
import { findDotnet } from './oracle/dotnet';
import { node24 } from './oracle/node';
import { execute } from './oracle/process';

/** Saves what the playground would download, and runs the command that it would advise. */
function runDownload(job: Job) {
  const folder = mkdtempSync(join(tmpdir(), 'awaitable-download-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { files, command } = realProject(job);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const [program, ...args] = command.split(' ');
  return program === 'node'
    ? execute(node24(), args, { cwd: folder })
    : execute(program, [...args, '--disable-build-servers'], { cwd: folder });
}

const ON_UI_THREAD = `
int before = Environment.CurrentManagedThreadId;
await Task.Delay(50);
Console.Write(before == Environment.CurrentManagedThreadId);
return 3;`;

describe.skipIf(!findDotnet())('on real .NET', () => {
  test('a single file runs', async () => {
    const job = programJob('csharp', 'Program.cs', 'Console.Write(args.Length);');
    expect(await runDownload(job)).toMatchObject({ stdout: '0', code: 0 });
  });

  test('a program set to start on a UI thread resumes there', async () => {
    const job = programJob('csharp', 'Program.cs', ON_UI_THREAD, { uiThread: true });
    expect(await runDownload(job)).toMatchObject({ stdout: 'True', code: 3 });
  });

  test('a lab runs', async () => {
    const lab = loadLab('continuation-inlining');
    expect(await runDownload(labJob(lab, lab.solution))).toMatchObject({ stderr: '', code: 0 });
  });
});

describe('on real Node', () => {
  test('a single file runs', async () => {
    const job = programJob('typescript', 'main.ts', 'const n: number = await 7; console.log(n);');
    expect(await runDownload(job)).toMatchObject({ stdout: '7\n', code: 0 });
  });

  test('a file with no import runs as a module, as it does in the model', async () => {
    const text =
      "process.nextTick(() => console.log('tick')); queueMicrotask(() => console.log('microtask'));";
    const job = programJob('typescript', 'main.ts', text);
    expect(await runDownload(job)).toMatchObject({ stdout: 'microtask\ntick\n', code: 0 });
  });

  test('a program of several files starts at its scenario', async () => {
    const job = programJob('typescript', 'answer.ts', 'export const n: number = 7;');
    const scenario = {
      name: 'scenario.ts',
      role: 'scenario',
      text: "import { n } from './answer.ts'; console.log(n);",
    } as const;
    expect(await runDownload({ ...job, files: [...job.files, scenario] })).toMatchObject({
      stdout: '7\n',
      code: 0,
    });
  });
});
