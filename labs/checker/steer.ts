import { PAUSE, type ChoicePoint } from '../core/choices';
import type { SourcePosition } from '../core/source';
import { LIKELIEST, type Plan } from './plan';
import type { SteerOption, SteerReport } from './reports';
import type { Strategy } from './strategies/strategy';
import { reportOf, runTrial, type Rig } from './trial';

/**
 * How far a run goes after the last pick.
 * - `step`: to the next choice.
 * - `line`: until the thread that was picked reaches another line, or cannot go on.
 * - `runOn`: until that thread waits or ends.
 * - `finish`: to the end, the likeliest way.
 */
export type Stride = 'step' | 'line' | 'runOn' | 'finish';

export interface Steering {
  /** The option to take at each choice point, from the first. */
  readonly picks: readonly number[];
  readonly stride?: Stride;
  /** For the program's random values. */
  readonly seed?: number;
}

interface Picked {
  readonly actor: number;
  readonly at: SourcePosition | null;
}

type Stop = Pick<SteerReport, 'picks' | 'options'>;

const CARRY_ON = 0;
const STALL = 1;

function optionsAt(point: ChoicePoint): SteerOption[] {
  return point.actors.map((actor, option) => ({
    actor,
    text: point.describe(option),
    thread: point.standing?.(option) ?? null,
    picks: [option],
    stallPicks: null,
  }));
}

/** The option that continues a stride, or PAUSE where it ends. */
function continueStride(point: ChoicePoint, stride: Stride, picked: Picked | null): number {
  if (stride === 'finish') return 0;
  if (stride === 'step' || !picked) return PAUSE;
  const option = point.actors.indexOf(picked.actor);
  const standing = option < 0 ? null : point.standing?.(option);
  if (!standing) return PAUSE;
  const moved = standing.at?.line !== picked.at?.line || standing.at?.file !== picked.at?.file;
  return stride === 'line' && moved ? PAUSE : option;
}

/**
 * A model asks whether to stall the running thread and then, at the same moment, who goes next.
 * To a person that is one question. This gives its options, if `next` is the second half.
 */
function joinStall(
  running: SteerOption,
  moment: number | undefined,
  next: ChoicePoint,
): SteerOption[] | null {
  if (next.kind !== 'thread' || next.moment !== moment) return null;
  const options = optionsAt(next);
  const isRunning = ({ actor, thread }: SteerOption): boolean => actor === running.actor && thread !== null;
  if (!options.some(isRunning)) return null;
  return options.map((option) => ({
    ...option,
    picks: [CARRY_ON, ...option.picks],
    stallPicks: isRunning(option) ? running.stallPicks : null,
  }));
}

/** Finds where the stride ends and what is on offer there, which can take a look past that point. */
function scout(rig: Rig, plan: Plan, { picks: given, stride = 'step' }: Steering): Stop {
  const picks: number[] = [];
  let picked: Picked | null = null;
  let options = null as SteerOption[] | null;
  let stallMoment: number | undefined;

  const strategy: Strategy = (point) => {
    if (options) {
      options = joinStall(options[0], stallMoment, point) ?? options;
      return PAUSE;
    }
    const isGiven = picks.length < given.length;
    const option = isGiven
      ? Math.min(Math.max(given[picks.length], 0), point.actors.length - 1)
      : continueStride(point, stride, picked);
    if (option !== PAUSE) {
      picks.push(option);
      if (picks.length === given.length)
        picked = { actor: point.actors[option], at: point.standing?.(option)?.at ?? null };
      return option;
    }
    options = optionsAt(point);
    if (point.kind !== 'stall' || !options[CARRY_ON].thread) return PAUSE;
    options = [{ ...options[CARRY_ON], stallPicks: [STALL] }];
    stallMoment = point.moment;
    return CARRY_ON;
  };
  runTrial({ ...rig, judge: () => null }, plan, { strategy });
  return { picks, options: options?.sort((a, b) => a.actor - b.actor) ?? null };
}

/** Runs as far as a person's moves go, and says what they can do next. */
export function steer(rig: Rig, steering: Steering): SteerReport {
  const plan = { ...LIKELIEST, seed: steering.seed ?? LIKELIEST.seed };
  const { picks, options } = scout(rig, plan, steering);
  let taken = 0;
  const strategy: Strategy = () => picks[taken++] ?? PAUSE;
  // Rules judge whole runs, and a paused one has not had the chance to keep them.
  const judge: Rig['judge'] = options ? () => null : rig.judge;
  const trial = runTrial({ ...rig, judge }, plan, { strategy, trace: true });
  return { run: reportOf(rig, trial), picks, options, drew: trial.drew };
}
