import type { Step, Subject, SubjectChange, Trace } from '@/labs/core/trace';
import type { Interval } from './interval-index';
import { plain } from './story';

const MOST_SIGNALS = 4;
const MOST_TASK_ROWS = 5;

/** In microseconds. A task that is over sooner than this was never really waited for. */
const REAL_WAIT = 900;

/** A stretch of one subject's life. */
export interface Spell extends Interval {
  readonly row: number;
  readonly label: string;
  readonly tone: SubjectChange['tone'];
}

export interface SubjectGroup {
  readonly name: string;
  readonly spells: readonly Spell[];
}

function nameOf({ name }: Subject): string {
  return plain(name)
    .replace(/^the (task from |promise from )?/, '')
    .replace(/^(?:completion|cancellation) source (\w+) made at.*/, '$1');
}

function firstWord(label: string): string {
  return label.split(/[ ,]/, 1)[0];
}

function isSignal({ kind }: Subject): boolean {
  return kind === 'lock' || kind === 'signal';
}

/** The locks and signals that changed most, each with the stretches for which it was held or set. */
function signalGroups({ subjects, events }: Trace): SubjectGroup[] {
  const active = subjects.filter(
    (subject) => isSignal(subject) && subject.changes.some(({ tone }) => tone !== 'neutral'),
  );
  return active
    .sort((a, b) => b.changes.length - a.changes.length)
    .slice(0, MOST_SIGNALS)
    .map((subject) => {
      const spells = subject.changes.map(({ step, state, tone }, index): Spell => {
        return {
          from: step,
          to: subject.changes[index + 1]?.step ?? events.length,
          row: 0,
          label: state,
          tone,
        };
      });
      return {
        name: nameOf(subject),
        spells: spells.filter(({ from, to, tone }) => tone !== 'neutral' && from < to),
      };
    });
}

/** The tasks that the learner's code made, awaited or finished. A delay's task would only repeat its timer. */
function learnersTasks({ subjects, events, frames, entries }: Trace): Subject[] {
  const timerNames = new Set(
    entries.filter(({ due }) => due !== null).map(({ label }) => firstWord(plain(label))),
  );
  const underLearner: boolean[] = [];
  for (const { owner, parent, arrival } of frames) {
    underLearner.push(owner === 'learner' || (arrival === null && (underLearner[parent] ?? false)));
  }
  const methods = new Set(frames.filter(({ owner }) => owner === 'learner').map(({ label }) => plain(label)));
  return subjects.filter((subject) => {
    if (isSignal(subject) || timerNames.has(firstWord(nameOf(subject)))) return false;
    return (
      methods.has(nameOf(subject)) || subject.changes.some(({ step }) => underLearner[events[step]?.frame])
    );
  });
}

/** Each task for as long as it was pending. This is where an await shows, since it is on no thread. */
function taskGroups(trace: Trace): SubjectGroup[] {
  const { events, model } = trace;
  const tasks = learnersTasks(trace);
  const timeOf = (step: Step): number => events[Math.min(step, events.length - 1)].time;
  const lives = tasks.flatMap((task) => {
    const from = task.changes[0].step;
    const outcome = task.changes.find(({ tone }) => tone !== 'pending');
    const to = outcome?.step ?? events.length;
    const telling =
      tasks.length <= MOST_TASK_ROWS ||
      outcome?.tone === 'bad' ||
      !outcome ||
      timeOf(to) - timeOf(from) >= REAL_WAIT;
    const label = `${nameOf(task)}: ${outcome?.state ?? 'still pending'}`;
    return telling && from < to ? [{ from, to, label, tone: outcome?.tone ?? 'pending' }] : [];
  });

  const freeFrom: Step[] = [];
  const spells = lives.flatMap((life) => {
    const free = freeFrom.findIndex((step) => step <= life.from);
    const row = free < 0 ? freeFrom.length : free;
    if (row >= MOST_TASK_ROWS) return [];
    freeFrom[row] = life.to;
    return [{ ...life, row }];
  });
  const name = `${model === 'dotnet' ? 'Tasks' : 'Promises'}${spells.length < lives.length ? ' (some)' : ''}`;
  return spells.length > 0 ? [{ name, spells }] : [];
}

export function groupSubjects(trace: Trace): SubjectGroup[] {
  return [...signalGroups(trace), ...taskGroups(trace)];
}
