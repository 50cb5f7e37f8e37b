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

type StepTest = (step: Step) => boolean;

/** Whether a step is in the learner's code, or in something that it called. */
function underLearner({ frames, events }: Trace): StepTest {
  const under: boolean[] = [];
  for (const { owner, parent, arrival } of frames)
    under.push(owner === 'learner' || (arrival === null && (under[parent] ?? false)));
  return (step) => under[events[step]?.frame] ?? false;
}

/** The locks and signals that matter most, each with the stretches for which it was held or set. */
function signalGroups(
  { subjects, events, frames, states, waiters }: Trace,
  isLearners: StepTest,
): SubjectGroup[] {
  const stuckOn = waiters.map(({ needs }) => plain(needs)).join('\n');
  const waits = states.filter(({ state, from }) => state === 'blocked' && isLearners(from));
  const waitedOn = [...new Set(waits.map(({ label }) => plain(label)))].join('\n');
  const isOwnLine = (step: Step): boolean => frames[events[step]?.frame]?.owner === 'learner';
  // A scenario's own signals are scaffolding, unless the learner's code meets them.
  const matters = ({ name, changes }: Subject): boolean =>
    changes.some(({ step, tone }) => tone === 'bad' || isOwnLine(step) || isOwnLine(step - 1)) ||
    stuckOn.includes(name) ||
    waitedOn.includes(name);
  const weight = ({ name, changes }: Subject): number =>
    (stuckOn.includes(name) ? events.length : 0) + changes.length;
  const active = subjects.filter(
    (subject) =>
      isSignal(subject) && subject.changes.some(({ tone }) => tone !== 'neutral') && matters(subject),
  );
  return active
    .sort((a, b) => weight(b) - weight(a))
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
function learnersTasks({ subjects, frames, entries }: Trace, isLearners: StepTest): Subject[] {
  const timerNames = new Set(
    entries.filter(({ due }) => due !== null).map(({ label }) => firstWord(plain(label))),
  );
  const methods = new Set(frames.filter(({ owner }) => owner === 'learner').map(({ label }) => plain(label)));
  return subjects.filter((subject) => {
    if (!isTask(subject) || timerNames.has(firstWord(nameOf(subject)))) return false;
    return methods.has(nameOf(subject)) || subject.changes.some(({ step }) => isLearners(step));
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
function taskGroups(trace: Trace, isLearners: StepTest): SubjectGroup[] {
  const { events, model } = trace;
  const tasks = learnersTasks(trace, isLearners);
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
  const isLearners = underLearner(trace);
  return [...signalGroups(trace, isLearners), ...subscriptionGroups(trace), ...taskGroups(trace, isLearners)];
}
