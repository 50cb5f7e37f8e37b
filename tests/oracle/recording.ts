import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ObservedOutcome } from './outcome';
import { PROJECT_ROOT } from './process';
import type { Subject } from './subjects';

export const RECORDINGS = join(PROJECT_ROOT, 'tests/recordings');

export interface Recording {
  /** Of the sources, and of whatever else the outcomes depend on. */
  hash: string;
  runtime: string;
  outcomes: ObservedOutcome[];
}

export function recordingPath({ id }: Subject): string {
  return join(RECORDINGS, `${id}.json`);
}

function hashOf({ job, claim }: Subject): string {
  const inputs = [
    claim,
    job.settings.processors,
    ...(job.settings.uiThread ? ['ui'] : []),
    job.files.map(({ name, text }) => [name, text]),
  ];
  return createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 24);
}

/** Null if there is none, or if it is stale. */
export function freshRecording(subject: Subject): Recording | null {
  const path = recordingPath(subject);
  const recording: Recording | null = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : null;
  return recording?.hash === hashOf(subject) ? recording : null;
}

export function recordedOutcomes(subject: Subject): ObservedOutcome[] {
  const recording = freshRecording(subject);
  if (!recording)
    throw new Error(`The recording of ${subject.id} is missing or stale. Run "npm run oracle".`);
  return recording.outcomes;
}

export function saveRecording(subject: Subject, runtime: string, outcomes: ObservedOutcome[]): void {
  const path = recordingPath(subject);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify({ hash: hashOf(subject), runtime, outcomes }, null, 2)}\n`);
}
