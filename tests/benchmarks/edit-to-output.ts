import { programJob } from '../../labs/hosts/jobs';
import { dotnetRunMilliseconds, editedProgram, expectEdit } from './support/dotnet-run';
import { median, millisecondsOf, rounded } from './support/figures';
import { shippedEngine } from './support/shipped-engine';

const EDITS = 200;

export async function measure(): Promise<void> {
  const ask = shippedEngine('csharp');
  const times = Array.from({ length: EDITS }, (_, edit) => {
    const job = programJob('csharp', 'Program.cs', editedProgram(edit));
    return millisecondsOf(() => expectEdit(ask({ operation: 'run', job, trace: true }).output, edit));
  });
  // Second, because the compiler's server stays busy for a while afterwards.
  const peer = await dotnetRunMilliseconds();
  const row = (ms) => ({
    ms: rounded(ms),
    'dotnet run, ms': rounded(peer),
    'times faster': rounded(peer / ms),
  });
  console.table({
    'first run': row(times[0]),
    'edits 4 to 10': row(median(times.slice(3, 10))),
    'edits 101 to 200': row(median(times.slice(EDITS / 2))),
  });
}
