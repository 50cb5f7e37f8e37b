import { DEFAULT_SETTINGS } from '../../labs/core/program';
import { bundledLanguage } from '../oracle/bundled';
import { batchSource, usesTimers } from './random-async';

const MOST_RUNS = 2_000;

function sharedPrefix(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** For one random program, a test of whether some schedule of the model prints a line that Node printed. */
export function reachOf(seed: number): (line: string) => boolean {
  const { program, diagnostics } = bundledLanguage('typescript').compile([
    { name: 'random.mjs', text: batchSource([seed]), role: 'learner' },
  ]);
  if (!program) throw new Error(diagnostics[0].message);

  // Varies first the schedules whose output agrees for longest.
  return (line) => {
    const frontier = [{ picks: [], score: 0 }];
    for (let runs = 0; runs < MOST_RUNS && frontier.length > 0; runs++) {
      const { picks } = frontier.sort((a, b) => a.score - b.score || b.picks.length - a.picks.length).pop();
      const offered = [];
      const pick = ({ actors }) => picks[offered.push(actors.length) - 1] ?? 0;
      const { output, failure } = program.run({ pick, draw: () => 0 }, DEFAULT_SETTINGS, false);
      if (!failure && output === `${line}\n`) return true;
      const score = sharedPrefix(output, line);
      for (let index = picks.length; index < offered.length; index++) {
        const before = Array.from({ length: index }, (_, earlier) => picks[earlier] ?? 0);
        for (let option = 1; option < offered[index]; option++)
          frontier.push({ picks: [...before, option], score });
      }
    }
    return false;
  };
}

/**
 * Compares the model with several real runs of one program. A busy machine can hold a real process back
 * for longer than the few milliseconds that the model allows, so a program with timers need only be
 * explained in most of its runs. One without must be in all.
 */
export function differs(seed: number, realLines: string[]): boolean {
  const reaches = reachOf(seed);
  const unreached = realLines.filter((line) => !reaches(line)).length;
  return usesTimers(seed) ? unreached * 2 >= realLines.length : unreached > 0;
}
