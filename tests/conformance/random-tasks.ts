// Seeded C# programs that wire up tasks at random, complete them, and say where each continuation ran.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { below, seeded } from '../../labs/checker/seeded';
import { programJob } from '../../labs/hosts/jobs';
import type { Job } from '../../labs/hosts/protocol';
import { PROJECT_ROOT } from '../oracle/process';
import type { Subject } from '../oracle/subjects';

const CASES_PER_BATCH = 60;
const RUNS_PER_PROCESS = 15;
const RECORDED_SEEDS = [1];

const STAGE = readFileSync(join(PROJECT_ROOT, 'tests/conformance/random-tasks-stage.cs'), 'utf8');

/** The body of one method, which returns its story. */
function randomCase(random: () => number): string {
  const pick = <T>(...options: T[]): T => options[below(random, options.length)];
  const lines = [`var s = new Stage(${pick(true, false)}, ${pick(true, false)});`];
  const sources = ['a', 'b'];
  const tasks = sources.map((source) => `${source}.Task`);
  const typed = [...tasks];
  for (const source of sources) {
    lines.push(
      `var ${source} = s.Source(TaskCreationOptions.${pick('None', 'None', 'RunContinuationsAsynchronously')});`,
    );
  }

  const task = () => pick(...tasks, tasks.at(-1));
  const token = () => pick('s.Token', 'CancellationToken.None');
  const awaiting = () =>
    [
      pick('None', 'ContinueOnCapturedContext', 'ContinueOnCapturedContext'),
      pick('', '', '', 'ForceYielding', 'SuppressThrowing'),
    ]
      .filter(Boolean)
      .map((option) => `ConfigureAwaitOptions.${option}`)
      .join(' | ');
  const continuing = () =>
    [
      pick('None', 'ExecuteSynchronously', 'ExecuteSynchronously'),
      pick(
        'None',
        'None',
        'OnlyOnFaulted',
        'NotOnCanceled',
        'LazyCancellation',
        'RunContinuationsAsynchronously',
      ),
    ]
      .map((option) => `TaskContinuationOptions.${option}`)
      .join(' | ');
  const scheduler = () => pick('TaskScheduler.Default', 's.Scheduler');
  const completion = () => {
    const source = pick(...sources);
    return pick(
      `${source}.TrySetResult(1)`,
      `${source}.TrySetResult(1)`,
      `${source}.TrySetException(new FormatException("${source}"))`,
      `${source}.TrySetException(new OperationCanceledException())`,
      `${source}.TrySetCanceled()`,
      's.Stop.Cancel()',
      pick('s.Permits.Release()', 's.Channel.Writer.TryWrite(1)'),
    );
  };

  const typedTasks: ((name: string) => string)[] = [
    (name) => `s.Await("${name}", ${task()}, ${awaiting()})`,
    (name) => `s.Await("${name}", ${task()}, ${awaiting()})`,
    (name) => `s.Await("${name}", ${task()}, ${awaiting()}, () => ${completion()})`,
    (name) => `s.Yield("${name}", ${task()})`,
    (name) => `s.Read("${name}", ${token()}, ${pick(true, false)})`,
    (name) => `${task()}.ContinueWith(_ => s.Note("${name}"), ${token()}, ${continuing()}, ${scheduler()})`,
    (name) => `${task()}.ContinueWith(_ => s.Note("${name}"), ${token()}, ${continuing()}, ${scheduler()})`,
    (name) =>
      `Task.Factory.StartNew(() => s.Await("${name}", ${task()}, ${awaiting()}), ${token()}, TaskCreationOptions.None, s.Scheduler).Unwrap()`,
    (name) => `Task.Run(() => s.Await("${name}", ${task()}, ${awaiting()}), ${token()})`,
    () => `${pick(...typed)}.WaitAsync(s.Token)`,
  ];
  const plainTasks: (() => string)[] = [
    () => `Task.WhenAll((Task)${task()}, ${task()})`,
    () => `Task.WhenAll(${pick(...typed)}, ${pick(...typed)})`,
    () => `Task.WhenAny((Task)${task()}, ${task()}).Unwrap()`,
    () => pick('Task.Delay(-1, s.Token)', `s.Permits.WaitAsync(${token()})`),
    () =>
      pick(
        `Task.Run(() => { ${completion()}; })`,
        `Task.Factory.StartNew(() => { ${completion()}; }, default, default, s.Scheduler)`,
      ),
  ];
  const setContext = (context: string) => `SynchronizationContext.SetSynchronizationContext(${context});`;

  const made: string[] = [];
  const steps = 6 + below(random, 5);
  if (random() < 0.4) lines.push(setContext('s.Context'));
  for (let step = 0; step < steps; step++) {
    const name = `t${step}`;
    // Early steps mostly build, and later ones mostly complete what was built.
    if (random() > step / steps) {
      const isTyped = random() < 0.7;
      lines.push(
        `${isTyped ? 'Task<int>' : 'Task'} ${name} = ${isTyped ? pick(...typedTasks)(name) : pick(...plainTasks)()};`,
      );
      for (const list of isTyped ? [made, tasks, typed] : [made, tasks]) list.push(name);
    } else {
      const complete = `${completion()}; s.Note("${step}");`;
      lines.push(
        pick(
          complete,
          complete,
          complete,
          `s.Drain(); s.Note("${step}");`,
          setContext(pick('s.Context', 'null')),
        ),
      );
    }
  }
  lines.push(`return s.Finish(${['a.Task', ...made].join(', ')});`);
  return lines.map((line) => `    ${line}`).join('\n');
}

export function randomTaskCases(seed: number): string[] {
  const random = seeded(seed, 'plans');
  return Array.from({ length: CASES_PER_BATCH }, () => randomCase(random));
}

/** One case on its own, as the model runs it. */
export function caseJob(body: string): Job {
  return programJob(
    'csharp',
    'case.cs',
    `${STAGE}\nstatic class Program\n{\nstatic void Main() => Console.Write(Play());\nstatic string Play()\n{\n${body}\n}\n}\n`,
  );
}

/** A seed's cases in one real process. It prints each distinct story of each, after the case's number. */
export function taskBatchSubject(seed: number): Subject {
  const cases = randomTaskCases(seed).map((body) => `() =>\n{\n${body}\n},`);
  const text = `${STAGE}
static class Program
{
static readonly Func<string>[] Cases = {
${cases.join('\n')}
};

static void Main()
{
    Stage.Dawdles = true;
    for (int index = 0; index < Cases.Length; index++)
        foreach (string story in Enumerable.Range(0, ${RUNS_PER_PROCESS}).Select(_ => Cases[index]()).Distinct())
            Console.WriteLine($"{index}: {story}");
}
}
`;
  return { id: `tasks/seed-${seed}`, job: programJob('csharp', 'tasks.cs', text), claim: 'racy' };
}

export function recordedTaskSubjects(): (Subject & { seed: number })[] {
  return RECORDED_SEEDS.map((seed) => ({ ...taskBatchSubject(seed), seed }));
}
