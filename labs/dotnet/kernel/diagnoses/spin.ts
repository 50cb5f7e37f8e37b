import type { Diagnosis, DiagnosisDetail } from '../../../core/diagnosis';
import { formatDuration } from '../../../core/duration';
import type { Microseconds } from '../../../core/trace';
import { machine, RunLocal } from '../current';
import type { LoopWatch, Spinner } from '../loops';

/** Spinning for less than this is a fair way to wait. */
const WASTEFUL: Microseconds = 10_000;

const spins = new RunLocal(() => new Map<LoopWatch, string>());

/** Remembers a loop that was fast-forwarded, to be warned of when its total is known. */
export function noteSpin({ watch, thread }: Spinner): void {
  if (!watch.readsClock) spins.value.set(watch, thread.name);
}

function whyItNeverRests({ openGate }: LoopWatch): DiagnosisDetail[] {
  if (!openGate) return [];
  const text = `This wait returns at once on every turn, because ${openGate.event.describe()} is still set.`;
  return [{ text, at: openGate.site?.position ?? null }];
}

export function warnOfSpins(): void {
  for (const [watch, name] of spins.value) {
    const { skipped, site, readsPlainFieldsOnly } = watch;
    const at = site?.position ?? null;
    const warn = (code: string, message: string): void =>
      machine.warn({ kind: 'spin', code, message, at, details: whyItNeverRests(watch) });
    if (skipped >= WASTEFUL && machine.failure?.kind !== 'spin') {
      warn(
        'busy-loop',
        `${name} spent ${formatDuration(skipped)} going round this loop, burning a whole processor while it waited.`,
      );
    }
    if (readsPlainFieldsOnly && !machine.failure) {
      warn(
        'plain-field',
        'This loop polls a plain field with no synchronisation. It ends here, but a Release build may read the field once and loop for ever. Make the field `volatile`, or wait on a signal.',
      );
    }
  }
}

export function failSpinning({ thread, watch }: Spinner): never {
  const diagnosis: Diagnosis = {
    kind: 'spin',
    code: 'endless-spin',
    message: `${thread.name} goes round this loop for ever, burning a whole processor: the loop gets nowhere, and nothing is left that could end it.`,
    at: watch.site?.position ?? null,
    details: whyItNeverRests(watch),
  };
  // Long enough for the timeline to show it as what it is.
  machine.now += Math.max(WASTEFUL, machine.now / 4);
  machine.thread = thread;
  return machine.fail(diagnosis);
}
