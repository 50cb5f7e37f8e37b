import { declareType } from '../../library/declare';
import { DotnetObject, libraryType, required } from '../../objects';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { TASKS } from '../options';
import { currentScheduler, defaultScheduler, type SchedulerObject } from '../scheduling/scheduler';
import { breaksRule } from '../../system/arguments';

const NO_LIMIT = -1;

export class LoopOptions extends DotnetObject {
  token = NO_TOKEN;
  maxDegree = NO_LIMIT;
  scheduler: SchedulerObject | null = defaultScheduler();

  constructor() {
    super(libraryType('ParallelOptions'));
  }

  get effectiveScheduler(): SchedulerObject {
    return this.scheduler ?? currentScheduler();
  }

  mostWorkers(byDefault: number): number {
    return Math.min(
      this.maxDegree === NO_LIMIT ? byDefault : this.maxDegree,
      this.effectiveScheduler.maximumConcurrency,
    );
  }
}

export const OPTIONS = 'ParallelOptions parallelOptions';

export function optionsArgument(given: LoopOptions | null | undefined): LoopOptions {
  return given === undefined ? new LoopOptions() : required(given, 'parallelOptions');
}

export const loopOptionsType = declareType(
  TASKS,
  'class ParallelOptions',
  {
    'ParallelOptions()': () => {},
    'CancellationToken CancellationToken { get; set; }': {
      get: (self: LoopOptions) => self.token,
      set: (self: LoopOptions, token: TokenObject) => void (self.token = token),
    },
    'int MaxDegreeOfParallelism { get; set; }': {
      get: (self: LoopOptions) => self.maxDegree,
      set: (self: LoopOptions, degree: number) => {
        if (degree === 0 || degree < NO_LIMIT)
          throw breaksRule(
            'MaxDegreeOfParallelism',
            degree,
            degree === 0 ? 'a non-zero value' : `greater than or equal to '${NO_LIMIT}'`,
          );
        self.maxDegree = degree;
      },
    },
    'TaskScheduler? TaskScheduler { get; set; }': {
      get: (self: LoopOptions) => self.scheduler,
      set: (self: LoopOptions, scheduler: SchedulerObject | null) => void (self.scheduler = scheduler),
    },
  },
  { create: () => new LoopOptions() },
);
