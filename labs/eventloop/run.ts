import type { Chooser } from '../core/choices';
import type { Program, RunResult, RunSettings } from '../core/program';
import { Rehearsal, type Release } from './diagnoses/rehearsal';
import { explainStuck } from './diagnoses/stuck';
import type { Stuck } from './diagnoses/stuck-story';
import type { ProgramImage } from './image';
import { HALT, setMachine } from './kernel/current';
import { Machine } from './kernel/machine';
import { ModuleGraph } from './language/modules';
import { emitExit, runToExit } from './node/process-events';
import { Realm } from './realm/realm';

/** Node's exit code when the loop runs dry under a top-level await. */
const UNSETTLED_TOP_LEVEL_AWAIT = 13;

export function createProgram(image: ProgramImage): Program {
  const realm = new Realm(image.names);
  return {
    run: (chooser, settings, recordTrace) =>
      realm.enter(() => run(image, realm, chooser, settings, recordTrace)),
  };
}

function untilHalt(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (error !== HALT) throw error;
  }
}

/** Returns whether every top-level await settled. */
function execute(machine: Machine): boolean {
  setMachine(machine);
  const modules = new ModuleGraph(machine.image.modules);
  machine.loop.start(() => modules.evaluateReady());
  runToExit();
  return modules.complete;
}

function run(
  image: ProgramImage,
  realm: Realm,
  chooser: Chooser,
  settings: RunSettings,
  recordTrace: boolean,
): RunResult {
  const choices: number[] = [];
  const keep = (choice: number): number => (choices.push(choice), choice);
  const recording: Chooser = {
    pick: (point) => keep(chooser.pick(point)),
    draw: (bound) => keep(chooser.draw(bound)),
  };
  const machine = new Machine(image, recording, settings, recordTrace);

  function rehearse(reactionId: number): readonly Release[] {
    let position = 0;
    const replay = (): number => choices[position++] ?? 0;
    const understudy = new Machine(image, { pick: replay, draw: replay }, settings, false);
    realm.reset();
    untilHalt(() => {
      execute(understudy);
      Rehearsal.begin(understudy, reactionId);
    });
    setMachine(machine);
    return understudy.rehearsal?.releases ?? [];
  }

  let stuck = null as Stuck | null;
  untilHalt(() => {
    const complete = execute(machine);
    const leaks = machine.leaks.report();
    machine.timers.noteLeftovers();
    emitExit(complete ? undefined : UNSETTLED_TOP_LEVEL_AWAIT);
    stuck = explainStuck(!complete, rehearse);
    if (stuck && !complete) machine.halt(stuck.diagnosis);
    machine.warnings.push(...(stuck ? [stuck.diagnosis] : []), ...leaks);
  });

  const { output, failure, warnings, exit, steps } = machine;
  return {
    output,
    failure,
    warnings,
    exit,
    activities: machine.tally.activities,
    counters: Object.fromEntries(machine.counters),
    duration: machine.clock.now,
    steps,
    trace: machine.narrator?.finish(failure, !machine.halted, stuck?.waiters ?? []) ?? null,
  };
}
