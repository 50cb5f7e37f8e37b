import { describe, expect, test } from 'vitest';
import { check, replaySchedule } from '../labs/checker/check';
import { parseSchedule } from '../labs/checker/schedule';
import { rigFor } from './oracle/model';

const SPARING = { longStalls: true, generousTimeoutMilliseconds: 5000 };
const NO_SLEEPING = [{ id: 'slept', forbidActivity: ['sleep', 'elapsed'], by: 'direct', because: '' }];

const LANGUAGES = [
  {
    language: 'csharp',
    files: (body) => [
      {
        name: 'Answer.cs',
        role: 'learner',
        text: `static class Answer { public static async Task Finish(Task work) { ${body} } }`,
      },
      {
        name: 'Scenario.cs',
        role: 'scenario',
        text: `
          var work = new TaskCompletionSource();
          Task finished = Answer.Finish(work.Task);
          new Thread(() => work.SetResult()).Start();
          await finished;
          if (!work.Task.IsCompleted) throw new InvalidOperationException();`,
      },
    ],
    timeout: (ms) => `await work.WaitAsync(TimeSpan.FromMilliseconds(${ms}));`,
    sleep: 'await Task.Delay(3_600_000);',
    guess: 'await Task.Yield(); await Task.WhenAny(work, Task.Delay(1000));',
  },
  {
    language: 'typescript',
    files: (body) => [
      {
        name: 'answer.ts',
        role: 'learner',
        text: `export async function finish(work: Promise<void>) { ${body} }`,
      },
      {
        name: 'scenario.ts',
        role: 'scenario',
        text: `
          import { finish } from './answer.ts';
          let done = false;
          await finish(new Promise((go) => setTimeout(() => go((done = true)), 5)));
          if (!done) throw new Error('early');`,
      },
    ],
    timeout: (ms) => `
      let timer;
      await Promise.race([work, new Promise((_, fail) => (timer = setTimeout(fail, ${ms}, new Error('late'))))]);
      clearTimeout(timer);`,
    sleep: 'await new Promise((go) => setTimeout(go, 3_600_000));',
    guess: `
      let timer;
      await Promise.race([work, new Promise((go) => (timer = setTimeout(go, 1000)))]);
      clearTimeout(timer);`,
  },
];

describe.each(LANGUAGES)('a long stall in $language', ({ language, files, timeout, sleep, guess }) => {
  const rigOf = (body, settings = SPARING) =>
    rigFor({ language, files: files(body), settings, rules: NO_SLEEPING });
  const verdict = async (body, settings) => check(await rigOf(body, settings), { schedules: 100 });

  test('ends in time for a generous timeout, where the lab asks for that', async () => {
    expect((await verdict(timeout(5000))).passed).toBe(true);
    expect((await verdict(timeout(5000), { longStalls: true })).passed).toBe(false);
  });

  test('outlasts a shorter timeout', async () => {
    expect((await verdict(timeout(4999))).passed).toBe(false);
  });

  test('leaves a long sleep to the rule', async () => {
    expect((await verdict(sleep)).run.failure.code).toBe('slept');
  });

  test('ends at the same moment in a replay', async () => {
    const guarded =
      language === 'csharp'
        ? `using var limit = new CancellationTokenSource(30_000); ${guess}`
        : `const limit = setTimeout(() => console.log('late'), 30_000); ${guess} work.then(() => clearTimeout(limit));`;
    const rig = await rigOf(guarded);
    const { passed, run } = check(rig, { schedules: 100 });
    expect(passed).toBe(false);
    expect(replaySchedule(rig, parseSchedule(run.schedule))).toEqual({ fit: 'exact', run });
  });
});
