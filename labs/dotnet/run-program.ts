import type { Chooser } from '../core/choices';
import type { RunResult, RunSettings } from '../core/program';
import type { Trace } from '../core/trace';
import { charge } from './kernel/blocking';
import { install } from './kernel/current';
import { warnOfDeadlock } from './kernel/diagnoses/deadlock';
import type { Foresight } from './kernel/diagnoses/foresight';
import { warnOfSpins } from './kernel/diagnoses/spin';
import { Machine } from './kernel/machine';
import { ChoiceLog, rehearse } from './kernel/rehearsal';
import type { Routine } from './kernel/routine';
import { runThreads } from './kernel/trampoline';
import { runOnMessageLoop } from './threading/ui-thread';

/** Main. If it returns a number, that is the exit code. */
export type Entry = () => Routine<unknown>;

export function runProgram(
  entry: Entry,
  chooser: Chooser,
  settings: RunSettings,
  recordTrace: boolean,
): RunResult {
  const log = new ChoiceLog(chooser);
  const machine = execute(entry, new Machine(log, settings, recordTrace, null));
  const result = conclude(machine);
  const replay = (foresight: Foresight, traced = false): Machine =>
    execute(entry, new Machine(log.replay(), settings, traced, foresight));
  const foresight = rehearse(machine, replay);
  return foresight ? conclude(replay(foresight, recordTrace)) : result;
}

function execute(entry: Entry, machine: Machine): Machine {
  const { settings } = machine;
  install(machine);
  const main = machine.threads.create('main', settings.uiThread ? 'UI thread' : 'Main thread');
  machine.thread = main;

  machine.threads.launch(
    main,
    settings.uiThread ? runOnMessageLoop(runMain(machine, entry)) : runMain(machine, entry),
  );
  runThreads(machine);
  return machine;
}

function* runMain(machine: Machine, entry: Entry): Routine {
  const code = yield entry();
  if (typeof code === 'number' && code !== 0) machine.exit = { code, at: null };
  // Background threads may still get a word in before the process ends.
  if (machine.synchronise()) yield;
}

function conclude(machine: Machine): RunResult {
  for (const { wait } of machine.threads.all) if (wait) charge(wait);
  machine.loops.settle();
  if (!machine.paused) {
    warnOfSpins();
    machine.startedPool?.warnOfStarvation();
    if (!machine.failure || machine.failure.kind === 'exception') warnOfDeadlock();
  }
  const { output, failure, warnings, exit, steps } = machine;
  const { activities } = machine.tally;
  const duration = Math.floor(machine.now);
  return {
    output,
    failure,
    warnings,
    exit,
    activities,
    counters: Object.fromEntries(machine.counters),
    duration,
    steps,
    trace: finishTrace(machine),
  };
}

function finishTrace({ trace, failure, waiters, thread }: Machine): Trace | null {
  if (!trace) return null;
  const lane =
    waiters.find((waiter) => waiter.lane !== null && failure?.kind !== 'expectation')?.lane ?? thread.lane;
  if (failure) trace.recorder.event('failure', lane, failure.at, failure.message);
  return trace.recorder.finish(waiters);
}
