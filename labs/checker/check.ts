import { LIKELIEST } from './plan';
import type { CheckReport, ReplayReport } from './reports';
import { failureMark, NO_FAILURE, type Schedule } from './schedule';
import { findFailure, type SearchOptions } from './search';
import { shrink } from './shrink';
import { fingerprintOf, reportOf, runTrial, type Rig, type Trial } from './trial';

type CheckOptions = SearchOptions & { readonly trace?: boolean };

function shrinkFailure(rig: Rig, failing: Trial, trace: boolean): Trial {
  const mark = failureMark(failing.failure);
  const line = failing.failure?.at?.line;
  const shrunk = shrink(
    rig,
    failing,
    ({ failure }) => failureMark(failure) === mark && failure?.at?.line === line,
  );
  return trace ? runTrial(rig, shrunk.plan, { trace }) : shrunk;
}

export function check(rig: Rig, options: CheckOptions = {}): CheckReport {
  const { trace = false } = options;
  const { found, schedules } = findFailure(rig, options, () => true);
  const shown = found ? shrinkFailure(rig, found, trace) : runTrial(rig, LIKELIEST, { trace });
  return { passed: !found, schedules, run: reportOf(rig, shown) };
}

/** Repeats a stored run on the machine that it was stored with. If it no longer fits, looks for its failure. */
export function replaySchedule(current: Rig, schedule: Schedule, options: CheckOptions = {}): ReplayReport {
  const { trace = false } = options;
  const rig = { ...current, settings: { ...current.settings, ...schedule.settings } };
  const repeated = runTrial(rig, schedule.plan, { trace });
  if (fingerprintOf(repeated) === schedule.fingerprint) return { fit: 'exact', run: reportOf(rig, repeated) };

  const failsAlike = ({ failure }: Trial): boolean => failureMark(failure) === schedule.failure;
  const found = schedule.failure === NO_FAILURE ? null : findFailure(rig, options, failsAlike).found;
  if (found) return { fit: 'refound', run: reportOf(rig, shrinkFailure(rig, found, trace)) };
  return { fit: 'lost', run: reportOf(rig, runTrial(rig, LIKELIEST, { trace })) };
}
