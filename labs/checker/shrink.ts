import type { ChoicePoint } from '../core/choices';
import { strategyOf } from './plan';
import type { Strategy } from './strategies/strategy';
import { runTrial, type Rig, type Trial } from './trial';

const MOST_RUNS = 400;
const MOST_STEPS = 3_000_000;

/**
 * "At this actor's nth choice, pick that one." Unlike a position in the whole run, this keeps its
 * meaning when earlier departures are dropped.
 */
interface Departure {
  readonly anchor: number;
  readonly actor: number;
  readonly option: number;
}

const KINDS = ['thread', 'order', 'stall'];

function createAnchoring(): (point: ChoicePoint) => number {
  const visits: number[] = [];
  return ({ kind, running }) => {
    const track = (running + 1) * KINDS.length + KINDS.indexOf(kind);
    visits[track] = (visits[track] ?? 0) + 1;
    return track * 2 ** 26 + visits[track];
  };
}

function following(departures: readonly Departure[]): Strategy {
  const byAnchor = new Map(departures.map((departure) => [departure.anchor, departure]));
  const anchorOf = createAnchoring();
  return (point) => {
    const departure = byAnchor.get(anchorOf(point));
    if (!departure) return 0;
    const { actor, option } = departure;
    const stillThere = point.kind === 'stall' || point.actors[option] === actor;
    return stillThere ? option : Math.max(point.actors.indexOf(actor), 0);
  };
}

function observe(rig: Rig, original: Trial, decide: Strategy): { trial: Trial; departures: Departure[] } {
  const departures: Departure[] = [];
  const anchorOf = createAnchoring();
  const strategy: Strategy = (point) => {
    const anchor = anchorOf(point);
    const option = decide(point);
    if (option > 0) departures.push({ anchor, actor: point.actors[option], option });
    return option;
  };
  return { trial: runTrial(rig, original.plan, { strategy }), departures };
}

/** Drops ever smaller stretches of a run's departures while `isAlike` still holds (delta debugging). */
export function shrink(rig: Rig, original: Trial, isAlike: (trial: Trial) => boolean): Trial {
  let runsLeft = Math.min(MOST_RUNS, Math.floor(MOST_STEPS / (original.result.steps + 1)));
  if (original.switches === 0 || runsLeft === 0) return original;

  let { departures } = observe(rig, original, strategyOf(original.plan));
  let best = original;
  let stepsLeft = MOST_STEPS;
  let stretch = departures.length;
  while (departures.length > 0) {
    const before = departures.length;
    // From the end, since dropping a late departure cannot disturb the earlier ones.
    for (let end = before; end > 0; end = Math.min(end - stretch, departures.length)) {
      if (runsLeft-- <= 0 || stepsLeft <= 0) return best;
      const kept = [...departures.slice(0, Math.max(end - stretch, 0)), ...departures.slice(end)];
      const attempt = observe(rig, original, following(kept));
      stepsLeft -= attempt.trial.result.steps;
      if (isAlike(attempt.trial)) ({ trial: best, departures } = attempt);
    }
    if (stretch === 1 && departures.length === before) break;
    stretch = Math.ceil(Math.min(stretch, departures.length) / 2);
  }
  return best;
}
