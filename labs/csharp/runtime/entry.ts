import type { Program } from '../../core/program';
import { type Machine, type Routine, machine } from '../../dotnet/kernel';
import { runProgram } from '../../dotnet/run-program';
import { type ArrayObject, DotnetObject, arrayOf, stringType } from '../../dotnet/objects';
import { type TaskObject, awaitMain } from '../../dotnet/tasks';

/** An emitted module, instantiated once and run many times. */
export interface Executable {
  /** Forgets the last run: its machine, and every static field. */
  reset(machine: Machine): void;
  main(args: ArrayObject): Routine<unknown>;
}

export function programOf(executable: Executable): Program {
  function* entry(): Routine<unknown> {
    executable.reset(machine);
    const result = yield executable.main(arrayOf(stringType, []));
    return result instanceof DotnetObject ? yield* awaitMain(result as TaskObject) : result;
  }
  return { run: (chooser, settings, recordTrace) => runProgram(entry, chooser, settings, recordTrace) };
}
