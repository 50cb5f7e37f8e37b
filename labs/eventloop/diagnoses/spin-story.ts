import type { Diagnosis, DiagnosisDetail } from '../../core/diagnosis';
import { formatDuration } from '../../core/duration';
import { MILLISECOND } from '../kernel/clock';
import { machine } from '../kernel/current';
import { lineOf, type Job } from '../kernel/job';
import { capitalise, mention } from '../kernel/wording';
import { AwaitReaction } from '../language/coroutine';
import { promisePhrase } from '../promises/naming';

/** How long past the starved timer's due time an endless loop is drawn. */
const SHOWN_OVERRUN = 100 * MILLISECOND;

interface Clue {
  readonly text: string;
  readonly point: number;
}

/** `loop` is the loop that is turning, if one is, and `job` the microtask or tick that keeps coming back. */
export function explainSpin(loop: number | null, job: Job | null, verdict: string): Diagnosis {
  const { points } = machine.image;
  const clues: Clue[] =
    loop === null ? [] : [{ text: 'This loop never hands control back to the event loop.', point: loop }];
  const subject = `The loop on ${lineOf(loop ?? machine.point)}`;
  let cause = `${subject} ${verdict}, and holds the only thread.`;
  if (job instanceof AwaitReaction) {
    const awaited =
      job.wasReady && job.source.object ? `${promisePhrase(job.source)} is already settled, so ` : '';
    cause =
      `${loop === null ? capitalise(mention(job.party)) : subject} never really waits: ${awaited}` +
      `each await on ${lineOf(job.point)} only queues another microtask.`;
    clues.push({ text: 'This await resumes in a microtask, ahead of every timer.', point: job.point });
    if (awaited) clues.push({ text: 'What it awaits comes from here.', point: job.source.point });
  } else if (job) {
    cause = `${capitalise(mention(job.label()))} is queued again and again, so its queue never empties.`;
    clues.push({ text: 'It is queued here, ahead of every timer.', point: job.point });
  }
  const blamed = clues.find(({ point }) => points[point].role === 'learner') ?? (job ? clues[0] : null);
  const details = clues.map(({ text, point }) => ({ text, at: points[point].at }));
  return {
    kind: 'spin',
    code: job ? 'microtasks' : 'loop',
    message: `${cause} ${starve(details)}`,
    at: blamed ? points[blamed.point].at : machine.blame(),
    details,
  };
}

/** Runs the clock past the first thing that is kept waiting, and says what that is. */
function starve(details: DiagnosisDetail[]): string {
  const { timers, loop, clock, image, narrator } = machine;
  const timer = timers.earliest;
  const victim = timer ?? loop.nextImmediate;
  const burned = Math.max(0, (timer?.due ?? 0) - clock.now) + SHOWN_OVERRUN;
  narrator?.spinning('The loop goes round again and again.');
  machine.noteActivity('spin', 'loop', burned);
  clock.advance(burned);
  if (!victim) return 'The program burns CPU and never finishes.';
  const overdue = timer ? `is ${formatDuration(clock.now - timer.due)} overdue` : 'is waiting';
  details.push({
    text: `This callback ${overdue}, and will never get its turn.`,
    at: image.points[victim.point].at,
  });
  return `${capitalise(timer?.describe() ?? `the immediate from ${lineOf(victim.point)}`)} can never run.`;
}
