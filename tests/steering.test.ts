import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadLab } from '../labs/exercises/catalog';
import { createEngine } from '../labs/hosts/engine';
import { labJob, programJob } from '../labs/hosts/jobs';
import { loadLanguage } from '../labs/hosts/load-language';

const engine = createEngine({
  csharp: await loadLanguage('csharp'),
  typescript: await loadLanguage('typescript'),
});

/** A person at the controls. */
function takeControl(job, seed = 0) {
  const send = (picks, stride) => engine({ operation: 'steer', job, picks, stride, seed }).report;
  const person = {
    report: send([]),
    option: (name) =>
      person.report.options.find(({ thread, text }) => thread?.name === name || text.includes(name)),
    move(name, stride) {
      const { picks, stallPicks } = person.option(name);
      const stalls = stride === 'stall';
      person.report = send(
        [...person.report.picks, ...(stalls ? stallPicks : picks)],
        stalls ? 'step' : stride,
      );
    },
    /** Repeats a move until the thread stands before a deed, and returns how many moves that took. */
    moveUntil(name, stride, deed) {
      let moves = 0;
      for (; !person.option(name).text.includes(deed); moves++) person.move(name, stride);
      return moves;
    },
    finish() {
      const { run, options } = send(person.report.picks, 'finish');
      expect(options).toBeNull();
      const replayed = engine({ operation: 'replay', job, schedule: run.schedule }).report;
      expect(replayed).toMatchObject({ fit: 'exact', run: { output: run.output, failure: run.failure } });
      return run;
    },
  };
  return person;
}

const COUNTER = `int count = 0;
void Add()
{
    for (int i = 0; i < 50; i++)
        count++;
}
var a = new Thread(Add) { Name = "A" };
var b = new Thread(Add) { Name = "B" };
a.Start();
b.Start();
a.Join();
b.Join();
Console.WriteLine(count);`;

test.each([false, true])('a few moves lose an increment (long stalls: %s)', (longStalls) => {
  const person = takeControl(programJob('csharp', 'Program.cs', COUNTER, { longStalls }));
  person.move('Main thread', 'runOn');
  expect(person.report.options.map(({ thread }) => thread.name)).toEqual(['A', 'B']);
  expect(person.moveUntil('A', 'step', 'write `count`')).toBeLessThanOrEqual(3);
  expect(person.option('A').thread.at).toEqual({ file: 'Program.cs', line: 5 });
  person.move('B', 'runOn');
  expect(person.finish().output).toBe('50\n');
});

test('a few moves and one stall lose a signal to a late Reset', () => {
  const answer = readFileSync('labs/exercises/signal-reset/wrong/reset-after-draining.cs', 'utf8');
  const person = takeControl(labJob(loadLab('signal-reset'), answer), 3);
  person.move('Main thread', 'runOn');
  expect(person.moveUntil('Sender', 'line', '`Reset`')).toBeLessThanOrEqual(10);
  person.move('Sender', 'stall');
  expect(person.report.drew).toBe(true);
  expect(person.finish().failure).toMatchObject({ kind: 'hang' });
});

test('either of two racing timers can go first', () => {
  const source = "setTimeout(() => console.log('timer'));\nsetImmediate(() => console.log('immediate'));";
  const outputs = ['timer from', 'setImmediate'].map((name) => {
    const person = takeControl(programJob('typescript', 'main.ts', source));
    person.move(name, 'step');
    return person.finish().output;
  });
  expect(outputs).toEqual(['timer\nimmediate\n', 'immediate\ntimer\n']);
});
