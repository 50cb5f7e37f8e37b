import type { ChoicePoint } from '../core/choices';
import type { Diagnosis } from '../core/diagnosis';
import type { Program, RunResult, RunSettings } from '../core/program';
import { EMPTY_FINGERPRINT, mix, mixText } from './fingerprint';
import type { Judge } from './judge';
import { strategyOf, type Plan } from './plan';
import type { RunReport } from './reports';
import { failureMark, printSchedule } from './schedule';
import { below, seeded, type Fraction } from './seeded';
import type { Strategy } from './strategies/strategy';

/** A program under test: what to run, on what, and how to judge it. */
export interface Rig {
  readonly program: Program;
  readonly settings: RunSettings;
  readonly judge: Judge;
}

/** One judged run, with what it takes to repeat it. */
export interface Trial {
  readonly result: RunResult;
  readonly failure: Diagnosis | null;
  readonly plan: Plan;
  readonly switches: number;
  readonly choicePoints: number;
  readonly choicesFingerprint: number;
  /** Whether the program asked for a random value. */
  readonly drew: boolean;
}

interface TrialOptions {
  readonly trace?: boolean;
  /** Stands in for the plan's own strategy; the trial's plan then lists every departure that it made. */
  readonly strategy?: Strategy;
  readonly watch?: (point: ChoicePoint) => void;
}

/** Past this many departures, the strategy's seed is the shorter way to write a schedule. */
const MOST_LISTED_DEPARTURES = 40;

export function runTrial(rig: Rig, plan: Plan, { trace = false, strategy, watch }: TrialOptions = {}): Trial {
  const decide = strategy ?? strategyOf(plan);
  const mostListed = strategy || plan.strategy === 'replay' ? Infinity : MOST_LISTED_DEPARTURES;
  const departures: number[] = [];
  let switches = 0;
  let choicePoints = 0;
  let passed = 0;
  let choicesFingerprint = EMPTY_FINGERPRINT;
  let draws: Fraction | undefined;

  const pick: Strategy = (point) => {
    watch?.(point);
    const option = decide(point);
    if (option < 0) return option;
    choicePoints++;
    choicesFingerprint = mix(choicesFingerprint, point.actors[option] * 64 + point.actors.length);
    if (option === 0) {
      passed++;
    } else {
      if (++switches <= mostListed) departures.push(passed, option);
      passed = 0;
    }
    return option;
  };
  const draw = (bound: number): number => below((draws ??= seeded(plan.seed, 'draws')), bound);

  const result = rig.program.run({ pick, draw }, rig.settings, trace);
  const drew = draws !== undefined;
  const listed: Plan = { strategy: 'replay', seed: drew ? plan.seed : 0, parameters: departures };
  const failure = rig.judge(result);
  return {
    result,
    failure,
    plan: switches <= mostListed ? listed : plan,
    switches,
    choicePoints,
    choicesFingerprint,
    drew,
  };
}

/** Leaves out lines and wording, so a schedule outlives a new comment or a better message. */
export function fingerprintOf({ choicesFingerprint, result }: Trial): number {
  return mix(mixText(choicesFingerprint, result.output), failureMark(result.failure));
}

export function scheduleOf({ settings }: Rig, trial: Trial): string {
  const { plan, failure } = trial;
  return printSchedule({ settings, plan, fingerprint: fingerprintOf(trial), failure: failureMark(failure) });
}

export function reportOf(rig: Rig, trial: Trial): RunReport {
  const { result, failure, switches } = trial;
  // A warning that a rule promoted is reported once, as the failure.
  const warnings = result.warnings.filter(({ message }) => message !== failure?.message);
  return {
    output: result.output,
    failure,
    warnings,
    schedule: scheduleOf(rig, trial),
    trace: result.trace,
    switches,
  };
}
