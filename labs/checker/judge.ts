import type { Diagnosis, DiagnosisKind } from '../core/diagnosis';
import { formatDuration } from '../core/duration';
import type { Activity, ActivityKind, RunResult } from '../core/program';
import type { SourceFile, SourcePosition } from '../core/source';
import type { ActivityRule, CounterRule, Rule, WarningRule } from './lab';

/** Gives a run's failure: its own if it has one, and otherwise the first rule that it broke. */
export type Judge = (result: RunResult) => Diagnosis | null;

/** A rule about one of these is reported as that kind of fault, and any other as a broken expectation. */
const FAULTS: Partial<Record<ActivityKind, DiagnosisKind>> = {
  spin: 'spin',
  leftTimer: 'leak',
  leftRegistration: 'leak',
};

function brokenRule(code: string, message: string, at: SourcePosition | null = null): Diagnosis {
  return { kind: 'expectation', code, message, at, details: [] };
}

function judgeWarnings(rule: WarningRule, { warnings }: RunResult): Diagnosis | null {
  const warning = warnings.find(
    ({ kind, code }) => kind === rule.forbidWarning && (rule.code ?? code) === code,
  );
  return warning ? { ...warning, code: rule.id } : null;
}

function isCounted(rule: ActivityRule, activity: Activity): boolean {
  const byWhom = { learner: activity.learnerAt !== null, direct: activity.direct, anyone: true };
  return (
    rule.forbidActivity.includes(activity.kind) &&
    activity.count > 0 &&
    activity.duration / activity.count > (rule.allowMillisecondsEach ?? -1) * 1000 &&
    byWhom[rule.by ?? 'learner'] &&
    (rule.apis?.includes(activity.api) ?? true) &&
    !rule.exceptApis?.includes(activity.api) &&
    (rule.laneKinds?.includes(activity.laneKind) ?? true) &&
    (rule.laneNames?.includes(activity.laneName) ?? true)
  );
}

function describeActivity(
  { kind, api, laneName, learnerAt }: Activity,
  count: number,
  duration: number,
): string {
  const who = learnerAt ? `Line ${learnerAt.line}` : 'The program';
  const times = count > 1 ? ` ${count.toLocaleString('en-US')} times` : '';
  const thread = `the thread "${laneName}"`;
  const lasting = `${times} for ${formatDuration(duration)}${count > 1 ? ' in all' : ''}`;
  switch (kind) {
    case 'block':
      return `${who} blocked ${thread} in ${api}${lasting}.`;
    case 'sleep':
      return `${who} put ${thread} to sleep${lasting}.`;
    case 'spin':
      return `${who} kept ${thread} busy doing nothing for ${formatDuration(duration)}.`;
    case 'timer':
      return `${who} started a timer with ${api}${times}.`;
    case 'elapsed':
      return `${who} waited for the time given to ${api} to run out${times}.`;
    case 'thread':
      return `${who} started a thread of its own${times}.`;
    case 'poolWork':
      return `${who} sent work to the thread pool with ${api}${times}.`;
    case 'yield':
      return `${who} gave up its turn with ${api}${times}.`;
    case 'repeat':
      return `${who} came round again with ${api}${times}.`;
    case 'leftTimer':
      return `${who} left a timer from ${api} running${times}.`;
    case 'leftRegistration':
      return `${who} left a callback registered on ${api}${times}.`;
  }
}

function exceptBusiestThreads(activities: readonly Activity[], threads: number): Activity[] {
  const totals = new Map<number, number>();
  for (const { threadId, duration } of activities)
    totals.set(threadId, (totals.get(threadId) ?? 0) + duration);
  const busiest = new Map([...totals].sort(([, a], [, b]) => b - a).slice(0, threads));
  return activities.filter(({ threadId }) => !busiest.has(threadId));
}

function judgeActivities(rule: ActivityRule, { activities }: RunResult): Diagnosis | null {
  const matching = activities.filter((activity) => isCounted(rule, activity));
  const counted = rule.allowThreads ? exceptBusiestThreads(matching, rule.allowThreads) : matching;
  const count = counted.reduce((sum, activity) => sum + activity.count, 0);
  const duration = counted.reduce((sum, activity) => sum + activity.duration, 0);
  if (count <= (rule.allowCount ?? 0) || duration <= (rule.allowMilliseconds ?? -1) * 1000) return null;
  const worst = counted.reduce((a, b) => (b.duration > a.duration ? b : a));
  const happened = describeActivity(worst, worst.count, worst.duration);
  const elsewhere = count > worst.count ? ` The like happened ${count} times in this run.` : '';
  const broken = brokenRule(rule.id, `${happened}${elsewhere} ${rule.because}`, worst.learnerAt);
  return { ...broken, kind: FAULTS[worst.kind] ?? broken.kind };
}

function judgeCounter(rule: CounterRule, { counters }: RunResult): Diagnosis | null {
  const count = Object.hasOwn(counters, rule.counter) ? counters[rule.counter] : 0;
  if (count >= (rule.atLeast ?? -Infinity) && count <= (rule.atMost ?? Infinity)) return null;
  return brokenRule(rule.id, rule.message.replaceAll('{count}', String(count)));
}

function judgeRule(rule: Rule, result: RunResult): Diagnosis | null {
  if ('forbidWarning' in rule) return judgeWarnings(rule, result);
  return 'forbidActivity' in rule ? judgeActivities(rule, result) : judgeCounter(rule, result);
}

export function createJudge(files: readonly SourceFile[], rules: readonly Rule[]): Judge {
  const scenarios = files.filter(({ role }) => role === 'scenario').map(({ name }) => name);
  return (result) => {
    const { failure, exit } = result;
    if (failure) return failure;
    if (exit && scenarios.length > 0 && !scenarios.includes(exit.at?.file ?? '')) {
      return brokenRule('exited', 'The process was ended before the scenario had finished.', exit.at);
    }
    for (const rule of rules) {
      const broken = judgeRule(rule, result);
      if (broken) return broken;
    }
    return null;
  };
}
