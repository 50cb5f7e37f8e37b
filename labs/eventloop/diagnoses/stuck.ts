import { machine } from '../kernel/current';
import { AwaitReaction } from '../language/coroutine';
import type { Reaction } from '../promises/record';
import type { Release } from './rehearsal';
import { StuckStory, type Stuck } from './stuck-story';
import { WaitGraph } from './wait-graph';

const MOST_REHEARSALS = 16;
/** The steps that all replays together may take. */
const REHEARSAL_BUDGET = 10_000_000;

/**
 * Explains the calls that are still suspended when nothing is left to run. `fatal` says that a top-level
 * await is among them. Otherwise Node exits quietly, and a service waiting for more work is no fault.
 */
export function explainStuck(
  fatal: boolean,
  rehearse: (reactionId: number) => readonly Release[],
): Stuck | null {
  const waiting = machine.promises.waiting();
  if (waiting.length === 0) return null;
  const { points } = machine.image;
  const graph = new WaitGraph(waiting, machine.promises.awaitsPassed);
  const calls = graph.parties.filter((party) => party instanceof AwaitReaction);
  const outermost = calls.filter(
    (call) => graph.isWanted(call) && !call.feeds?.reactions.some((next) => next instanceof AwaitReaction),
  );
  const roots = fatal
    ? calls.filter((call) => call.topLevel)
    : outermost.filter(
        (call) => ![...graph.reachableFrom([call]).keys()].some(({ point }) => points[point].inOpenLoop),
      );
  if (roots.length === 0 && !graph.findCycle(graph.parties)) return null;

  if (!graph.findCycle(roots.length > 0 ? roots : graph.parties)) {
    const mayResolve = (party: Reaction): boolean =>
      !party.topLevel || points[party.point].role === 'learner';
    const affordable = Math.min(MOST_REHEARSALS, Math.floor(REHEARSAL_BUDGET / (machine.steps + 1)));
    const tried = graph.parties.filter(mayResolve).slice(0, affordable);
    graph.learn(
      tried.map(({ id }) => rehearse(id)),
      mayResolve,
    );
  }
  const cycle = graph.findCycle(roots) ?? (fatal ? null : graph.findCycle([...calls, ...graph.parties]));
  const story = new StuckStory(graph, roots, fatal);
  return cycle ? story.deadlock(cycle) : story.hang();
}
