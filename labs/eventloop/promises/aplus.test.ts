import runPromisesAplus from 'promises-aplus-tests';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../core/program';
import { GLOBALS } from '../realm/globals';
import { setMachine } from '../kernel/current';
import { Machine } from '../kernel/machine';

const TESTS_IN_SUITE = 872;

/** The suite runs on the host's timers, so the model's queues are emptied after each of the host's tasks. */
function startIdleMachine() {
  const point = {
    at: { file: 'suite.js', line: 1 },
    role: 'learner',
    target: null,
    controlsLoop: false,
    inOpenLoop: false,
  };
  const site = { label: 'suite', name: null, kind: 'module', point: 0, role: 'learner' };
  const image = { modules: [{ site: 0 }], points: [point], sites: [site], names: new Set() };
  const machine = new Machine(image, { pick: () => 0, draw: () => 0 }, DEFAULT_SETTINGS, false);
  setMachine(machine);
  const { loop } = machine;
  const queueMicrotask = loop.queueMicrotask.bind(loop);
  loop.queueMicrotask = (job) => {
    queueMicrotask(job);
    process.nextTick(() => loop.drain());
  };
  GLOBALS.process.on('unhandledRejection', () => {});
}

test("the model's promise passes the Promises/A+ suite", async () => {
  startIdleMachine();
  const adapter = {
    resolved: (value) => GLOBALS.Promise.resolve(value),
    rejected: (reason) => GLOBALS.Promise.reject(reason),
    deferred: () => GLOBALS.Promise.withResolvers(),
  };
  const failures = [];
  let passes = 0;
  function reporter(runner) {
    runner
      .on('pass', () => passes++)
      .on('fail', (failed, fault) => failures.push(`${failed.fullTitle()}: ${fault.message}`));
  }
  await new Promise((done) => runPromisesAplus(adapter, { reporter, timeout: 60_000 }, done));
  expect({ failures, passes }).toEqual({ failures: [], passes: TESTS_IN_SUITE });
});
