import type { RunResult } from '../../labs/core/program';

/** What can be seen of a run from outside its process, so that a real run and a modelled one compare. */
export interface ObservedOutcome {
  ending: 'finished' | 'exception' | 'expectation' | 'hang';
  /** The exception's type, or the expectation's message. */
  detail?: string;
  output: string;
}

export interface RealFile {
  name: string;
  text: string;
}

/** A program built for a real runtime. `run` ends it after `watchdog` milliseconds. */
export interface RealProgram {
  run(watchdog: number): Promise<ObservedOutcome>;
}

/** Whether a modelled run ended as the real one did. With `digits: false`, numbers in a message may differ. */
export function endsAlike(
  real: ObservedOutcome,
  { failure }: Pick<RunResult, 'failure'>,
  digits = true,
): boolean {
  const mask = (text: string): string => (digits ? text : text.replace(/\d+(\.\d+)?/g, '#'));
  switch (real.ending) {
    case 'finished':
      return failure === null;
    case 'hang':
      return failure !== null && ['deadlock', 'hang', 'spin'].includes(failure.kind);
    case 'expectation':
      return failure?.kind === 'expectation' && mask(failure.message).includes(mask(real.detail ?? ''));
    case 'exception':
      return (
        failure?.kind === 'exception' && (!real.detail || failure.code?.split('.').at(-1) === real.detail)
      );
  }
}

export function isSameOutcome(real: ObservedOutcome, run: Pick<RunResult, 'failure' | 'output'>): boolean {
  return run.output === real.output && endsAlike(real, run);
}
