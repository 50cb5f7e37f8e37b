import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PAUSE } from '../core/choices';
import { DEFAULT_SETTINGS } from '../core/program';
import { check, replaySchedule } from './check';
import { explore } from './explore';
import { createJudge } from './judge';
import { STRATEGY_NAMES } from './plan';
import { parseSchedule, printSchedule } from './schedule';
import { steer } from './steer';

/** A model in a few lines: each thread prints its letters, one a step, and a run fails if it prints `bug`. */
function letters(threads, bug = null) {
  const run = (chooser) => {
    const done = threads.map(() => 0);
    let output = '';
    for (let running = 0; ;) {
      const ready = threads.map((_, id) => id).filter((id) => done[id] < threads[id].length);
      const actors = ready.sort((a, b) => Number(b === running) - Number(a === running));
      if (actors.length === 0) break;
      const site = (threads[running][done[running]] ?? ' ').charCodeAt(0);
      const describe = (option) => `thread ${actors[option]}`;
      const option =
        actors.length === 1 ? 0 : chooser.pick({ kind: 'thread', actors, running, site, describe });
      if (option === PAUSE) break;
      running = actors[option];
      output += threads[running][done[running]++];
    }
    const failure =
      bug && output.includes(bug)
        ? { kind: 'expectation', code: bug, message: bug, at: null, details: [] }
        : null;
    return {
      output,
      failure,
      warnings: [],
      exit: null,
      activities: [],
      counters: {},
      duration: 0,
      steps: output.length,
      trace: null,
    };
  };
  return { program: { run }, settings: DEFAULT_SETTINGS, judge: createJudge([], []) };
}

describe('explore', () => {
  test('ends early once the outcomes hold too much output', () => {
    const rig = letters(['abcdef', 'uvwxyz']);
    const run = (chooser) => {
      const result = rig.program.run(chooser);
      return { ...result, output: result.output.padEnd(1_000_000) };
    };
    const { outcomes, cutShort } = explore({ ...rig, program: { run } }, { schedules: 100 });
    expect([outcomes.length, cutShort]).toEqual([20, true]);
  });

  test('lists apart the runs that print the same and leak', () => {
    const rig = letters(['a', 'x']);
    const run = (chooser) => {
      const result = rig.program.run(chooser);
      const warnings = result.output === 'xa' ? [{ kind: 'leak', code: 'timer', message: 'Left.' }] : [];
      return { ...result, output: '', warnings };
    };
    const { outcomes } = explore({ ...rig, program: { run } }, { schedules: 10 });
    expect(outcomes.map(({ warnings }) => warnings.length).sort()).toEqual([0, 1]);
  });

  test('finds all 6 interleavings of two threads of two steps, and says that they are all', () => {
    const { outcomes, coverage, schedules } = explore(letters(['ab', 'xy']), { schedules: 40 });
    expect(outcomes.map(({ output }) => output).sort()).toEqual([
      'abxy',
      'axby',
      'axyb',
      'xaby',
      'xayb',
      'xyab',
    ]);
    expect(coverage).toEqual({ switches: 3, all: true });
    expect([schedules, outcomes.reduce((sum, { count }) => sum + count, 0)]).toEqual([40, 40]);
  });

  test('states the bound when there are too many to run', () => {
    expect(explore(letters(['abcdef', 'uvwxyz']), { schedules: 40 }).coverage).toEqual({
      switches: 1,
      all: false,
    });
  });

  test('claims no coverage of a program that draws random values', () => {
    const rig = letters(['a']);
    const run = (chooser) => ({ ...rig.program.run(chooser), output: String(chooser.draw(3)) });
    const { outcomes, coverage } = explore({ ...rig, program: { run } }, { schedules: 50 });
    expect([outcomes.length, coverage]).toEqual([3, null]);
  });
});

describe('check', () => {
  const narrowWindow = () => letters([`${'a'.repeat(400)}bc${'a'.repeat(400)}`, 'x'.repeat(300)], 'bx');

  test('a pass tries exactly the schedules asked for', () => {
    expect(check(letters(['ab', 'xy'], 'ba'))).toMatchObject({ passed: true, schedules: 1000 });
  });

  test('finds a window one step wide in a long run, and shrinks it to one switch', () => {
    for (let seed = 0; seed < 10; seed++) {
      expect(check(narrowWindow(), { seed })).toMatchObject({ passed: false, run: { switches: 1 } });
    }
  });

  test('a schedule that no longer fits is reported, and its failure found again', () => {
    const schedule = parseSchedule(check(letters(['ab', 'xy'], 'ax')).run.schedule);
    expect(replaySchedule(letters(['ab', 'xy'], 'ax'), schedule)).toMatchObject({
      fit: 'exact',
      run: { output: 'axyb' },
    });
    expect(replaySchedule(letters(['zab', 'xy'], 'ax'), schedule)).toMatchObject({
      fit: 'refound',
      run: { output: 'zaxyb' },
    });
    expect(replaySchedule(letters(['b', 'xy'], 'ax'), schedule)).toMatchObject({
      fit: 'lost',
      run: { failure: null },
    });
  });
});

test('steering pauses at each choice, and ends in an ordinary schedule', () => {
  const rig = letters(['ab', 'xy'], 'xa');
  expect(steer(rig, { picks: [1] })).toMatchObject({
    options: [
      { text: 'thread 0', picks: [1] },
      { text: 'thread 1', picks: [0] },
    ],
    run: { output: 'x' },
  });
  const { run, options } = steer(rig, { picks: [1, 1], stride: 'finish' });
  expect([options, run.output]).toEqual([null, 'xaby']);
  expect(replaySchedule(rig, parseSchedule(run.schedule))).toMatchObject({
    fit: 'exact',
    run: { failure: { code: 'xa' } },
  });
});

describe('a schedule string', () => {
  const word = fc.nat(2 ** 32 - 1);
  const schedules = fc.record({
    settings: fc.record({
      processors: fc.integer({ min: 1, max: 64 }),
      uiThread: fc.boolean(),
      longStalls: fc.boolean(),
    }),
    plan: fc.record({ strategy: fc.constantFrom(...STRATEGY_NAMES), seed: word, parameters: fc.array(word) }),
    fingerprint: word,
    failure: word,
  });

  test('reads back as it was printed, and never when cut short', () => {
    const property = fc.property(schedules, fc.nat(), (schedule, cut) => {
      const text = printSchedule(schedule);
      expect(parseSchedule(text)).toEqual(schedule);
      expect(parseSchedule(text.slice(0, cut % text.length))).toBeTypeOf('string');
    });
    fc.assert(property, { seed: 1 });
  });

  test('of a later format is refused by name', () => {
    expect(parseSchedule('v2.AAAA')).toMatch(/format v2/);
  });
});
