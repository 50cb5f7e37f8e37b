import type { Step, Subject, SubjectChange, Trace } from '@/labs/core/trace';
import type { Interval } from './interval-index';
import { plain } from './story';

const MOST_SIGNALS = 4;
const MOST_PACKED_ROWS = 5;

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

/** Short enough for a bar or a narrow panel. */
export function nameOf({ name }: Subject): string {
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

function isTask({ kind }: Subject): boolean {
  return kind === 'task' || kind === 'promise';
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
    if (!isTask(subject) || timerNames.has(firstWord(nameOf(subject)))) return false;
    return (
      methods.has(nameOf(subject)) || subject.changes.some(({ step }) => underLearner[events[step]?.frame])
    );
  });
}

/** A subject's first state, up to what ended it. */
function lifeOf(subject: Subject, end: Step, unended: string): Omit<Spell, 'row'> {
  const outcome = subject.changes.find(({ tone }) => tone !== 'pending');
  return {
    from: subject.changes[0].step,
    to: Math.min(outcome?.step ?? end, end),
    label: `${nameOf(subject)}: ${outcome?.state ?? unended}`,
    tone: outcome?.tone ?? 'pending',
  };
}

/** Packs lives into a few rows, and says in the name if some did not fit. */
function packed(name: string, lives: readonly Omit<Spell, 'row'>[]): SubjectGroup[] {
  const freeFrom: Step[] = [];
  const drawable = lives.filter(({ from, to }) => from < to);
  const spells = drawable.flatMap((life) => {
    const free = freeFrom.findIndex((step) => step <= life.from);
    const row = free < 0 ? freeFrom.length : free;
    if (row >= MOST_PACKED_ROWS) return [];
    freeFrom[row] = life.to;
    return [{ ...life, row }];
  });
  return spells.length > 0
    ? [{ name: spells.length < drawable.length ? `Some ${name.toLowerCase()}` : name, spells }]
    : [];
}

/** Each task for as long as it was pending. This is where an await shows, since it is on no thread. */
function taskGroups(trace: Trace): SubjectGroup[] {
  const { events, model } = trace;
  const tasks = learnersTasks(trace);
  const timeOf = (step: Step): number => events[Math.min(step, events.length - 1)].time;
  const lives = tasks
    .map((task) => lifeOf(task, events.length, 'still pending'))
    .filter(
      ({ from, to, tone }) =>
        tasks.length <= MOST_PACKED_ROWS ||
        tone === 'bad' ||
        tone === 'pending' ||
        timeOf(to) - timeOf(from) >= REAL_WAIT,
    );
  return packed(model === 'dotnet' ? 'Pending tasks' : 'Pending promises', lives);
}

/** Each handler and registration for as long as it was attached. A leak is a pile of bars that never end. */
function subscriptionGroups({ subjects, events, model }: Trace): SubjectGroup[] {
  const lives = subjects
    .filter(({ kind }) => kind === 'subscription')
    .map((subscription) => lifeOf(subscription, events.length, 'still attached'));
  return packed(model === 'dotnet' ? 'Subscriptions' : 'Listeners', lives);
}

export function groupSubjects(trace: Trace): SubjectGroup[] {
  return [...signalGroups(trace), ...subscriptionGroups(trace), ...taskGroups(trace)];
}
