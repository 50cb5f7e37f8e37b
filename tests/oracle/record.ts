// npm run oracle -- [--force] [part of an id]...
// Records what the real runtimes do with each program whose recording is missing or stale.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import pMap from 'p-map';
import { observeReal, runtimeName } from './real';
import { freshRecording, recordingPath, RECORDINGS, saveRecording } from './recording';
import { findSubjects, type Subject } from './subjects';

/** Real programs mostly wait, so more can run at once than there are processors. */
const AT_ONCE = 3;

async function record(subject: Subject): Promise<void> {
  try {
    const outcomes = await observeReal(subject);
    saveRecording(subject, runtimeName(subject.job.language), outcomes);
    const endings = outcomes.map(({ ending, detail }) => (detail ? `${ending} (${detail})` : ending));
    console.log(`${subject.id}: ${endings.join(', ') || 'compiles'}`);
  } catch (fault) {
    console.error(`${subject.id} was not recorded:\n${fault.message}`);
    process.exitCode = 1;
  }
}

function removeOrphans(subjects: Subject[]): void {
  const kept = new Set(subjects.map(recordingPath));
  for (const group of new Set(subjects.map(({ id }) => join(RECORDINGS, id.split('/')[0])))) {
    for (const name of readdirSync(group, { recursive: true, encoding: 'utf8' })) {
      if (name.endsWith('.json') && !kept.has(join(group, name))) rmSync(join(group, name));
    }
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { force: { type: 'boolean' } },
});
const subjects = findSubjects(positionals);
if (subjects.length === 0) throw new Error(`No program's id contains ${positionals.join(' or ')}.`);
const due = subjects.filter((subject) => values.force || !freshRecording(subject));
await pMap(due, record, { concurrency: AT_ONCE });
if (positionals.length === 0) removeOrphans(subjects);
console.log(`${subjects.length - due.length} of ${subjects.length} recordings were already fresh.`);
