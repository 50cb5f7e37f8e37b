import type { Whereabouts } from '../kernel/call-stack';
import { machine } from '../kernel/current';

/*
 * A scenario shares its realm and its process with the code that it judges. So in a program that has
 * one, whatever could blind it or cut it short ends the run as a failure.
 */

function hasScenario(): boolean {
  const { modules, sites } = machine.image;
  return sites[modules[modules.length - 1].site].role === 'scenario';
}

function foul(code: string, message: string, where?: Whereabouts): void {
  if (hasScenario())
    machine.halt({ kind: 'expectation', code, message, at: machine.blame(where), details: [] });
}

export function noteReplacedBuiltin(key: PropertyKey): void {
  foul(
    'tampered',
    `The built-in \`${String(key)}\` was replaced. The scenario needs the real one to judge the run.`,
  );
}

/** Who calls it proves nothing, since an answer can hand `process.exit` to the scenario as a method. */
export function noteExit(): void {
  foul('exited', 'The process was ended before the scenario had finished.');
}

/** The events by which a program outlives an uncaught error, or wakes when nothing else is left. */
const LAST_RESORTS = ['uncaughtException', 'unhandledRejection', 'beforeExit'];

export function noteProcessEvent(event: string, listeners: readonly Whereabouts[]): void {
  const own = listeners.find(({ point }) => machine.image.points[point].role === 'learner');
  if (!own || !LAST_RESORTS.includes(event)) return;
  foul(
    'tampered',
    `A listener for the process's '${event}' event stepped in. That hides a fault, and does not fix it.`,
    own,
  );
}
