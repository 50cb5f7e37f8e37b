import { expect, test } from 'vitest';
import { createJudge } from './judge';

const at = { file: 'Answer.cs', line: 7 };
const run = (parts) => ({ failure: null, exit: null, warnings: [], activities: [], counters: {}, ...parts });
const block = {
  kind: 'block',
  api: 'Task.Result',
  laneName: 'UI thread',
  laneKind: 'ui',
  learnerAt: at,
  direct: false,
  count: 2,
  duration: 30_000,
};

test.each([
  [{}, true],
  [{ by: 'direct' }, false],
  [{ apis: ['lock'] }, false],
  [{ exceptApis: ['Task.Result'] }, false],
  [{ laneKinds: ['pool'] }, false],
  [{ laneNames: ['UI thread'] }, true],
  [{ allowCount: 1 }, true],
  [{ allowCount: 2 }, false],
  [{ allowMilliseconds: 29 }, true],
  [{ allowMilliseconds: 30 }, false],
  [{ allowMillisecondsEach: 14 }, true],
  [{ allowMillisecondsEach: 15 }, false],
])('an activity rule with %j is broken: %s', (filters, broken) => {
  const judge = createJudge([], [{ id: 'frozen', forbidActivity: ['block'], because: 'No.', ...filters }]);
  const message = 'Line 7 blocked the thread "UI thread" in Task.Result 2 times for 30 ms in all. No.';
  const failure = { kind: 'expectation', code: 'frozen', message, at, details: [] };
  expect(judge(run({ activities: [block] }))).toEqual(broken ? failure : null);
});

test('a rule can leave out the threads that did it longest, though they share a name', () => {
  const activities = [1, 1, 2, 3].map((threadId) => ({
    ...block,
    threadId,
    duration: threadId * 9000 + 1000,
  }));
  const verdict = (allowThreads) =>
    createJudge(
      [],
      [{ id: 'held', forbidActivity: ['block'], because: '', allowThreads }],
    )(run({ activities }));
  expect(verdict(2).message).toContain('19 ms');
  expect(verdict(3)).toBeNull();
});

test('a rule promotes only the warning that it names', () => {
  const judge = createJudge([], [{ id: 'left', forbidWarning: 'leak', code: 'timer' }]);
  expect(judge(run({ warnings: [{ kind: 'leak', code: 'handler' }] }))).toBeNull();
  expect(judge(run({ warnings: [{ kind: 'leak', code: 'timer' }] }))).toEqual({ kind: 'leak', code: 'left' });
});

test('a counter that never rose is zero', () => {
  const judge = createJudge([], [{ id: 'idle', counter: 'sent', atLeast: 1, message: 'Sent {count}.' }]);
  expect(judge(run({})).message).toBe('Sent 0.');
  expect(judge(run({ counters: { sent: 1 } }))).toBeNull();
});

test('an answer cannot pass by ending the process, though a program of its own may', () => {
  const exited = run({ exit: { code: 0, at } });
  expect(createJudge([{ name: 'Scenario.cs', role: 'scenario' }], [])(exited)).toMatchObject({
    code: 'exited',
    at,
  });
  expect(createJudge([{ name: 'Answer.cs', role: 'learner' }], [])(exited)).toBeNull();
});
