import { setTimeout as sleep } from 'node:timers/promises';
import { saveNotes } from './save-notes.ts';
import { between, shuffled, usuallyBetween } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, untilIdle } from './observe.ts';

await save(someNotes(between(3, 4)), []);
await save(someNotes(2), ['commit']);

// Writes fail. Now and then, one of the writes takes seconds.
const draft = someNotes(between(3, 4));
await save(draft, shuffled(draft).slice(0, between(1, 2)), usuallyBetween(20, 60, 3000));

// There may be nothing to save, or now and then a great deal.
const backlog = someNotes(usuallyBetween(0, 1, 120));
await save(backlog, shuffled(backlog).slice(0, between(0, 1)));

function someNotes(length: number): string[] {
  return Array.from({ length }, (_, i) => `note ${i + 1}`);
}

/** `failing` names the steps that go wrong: the write of a note, or the commit. */
async function save(notes: string[], failing: string[], lastWriteTakes = between(20, 60)): Promise<void> {
  const full = new Error('The disk is full');
  const revision = between(1000, 9000);
  const started = new Set<string>();
  const finished = new Set<string>();
  let running = 0;
  let tooSoon = '';

  async function perform(step: string, disk: Promise<void>): Promise<void> {
    expect(!started.has(step), `The ${step} was sent twice.`);
    started.add(step);
    running++;
    await disk;
    running--;
    if (failing.includes(step)) throw full;
    finished.add(step);
  }

  const transaction = {
    write(note: string): Promise<void> {
      if (started.has('commit') || started.has('rollback'))
        tooSoon ||= 'The transaction was ended before a write had begun.';
      return perform(note, sleep(note === notes.at(-1) ? lastWriteTakes : between(10, 40)));
    },
    async commit(): Promise<number> {
      if (running > 0) tooSoon ||= 'commit was called while a write was still running.';
      await perform('commit', sleep(5));
      return revision;
    },
    rollback(): Promise<void> {
      if (running > 0) tooSoon ||= 'rollback was called while a write or the commit was still running.';
      return perform('rollback', sleep(5));
    },
  };

  function onSaved(result: number): void {
    const written = notes.filter((note) => finished.has(note)).length;
    expect(
      written === notes.length,
      `The save reported success with ${written} of ${notes.length} notes written.`,
    );
    expect(
      finished.has('commit') && result === revision,
      'The save reported success without the revision from a finished commit.',
    );
  }

  function onFailed(error: unknown): never {
    expect(
      finished.has('rollback'),
      'The save reported failure before the transaction had been rolled back.',
    );
    throw error;
  }

  const outcome = track(saveNotes([...notes], transaction).then(onSaved, onFailed));
  await untilIdle();
  expect(!tooSoon, tooSoon);
  if (failing.length === 0) {
    expect(outcome.state === 'fulfilled', `Nothing went wrong, but the save ${fate(outcome)}.`);
    expect(!started.has('rollback'), 'A save that succeeded was rolled back.');
  } else {
    expect(
      failedWith(outcome, full),
      `A step failed, but the save did not reject with its error: it ${fate(outcome)}.`,
    );
    expect(!finished.has('commit'), 'A write failed, and the other notes were committed without it.');
  }
  console.log(failing.length === 0 ? 'Saved.' : 'Rolled back.');
}
