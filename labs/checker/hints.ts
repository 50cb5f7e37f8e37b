import type { Diagnosis } from '../core/diagnosis';
import type { FailurePattern, HintLadder, LabDefinition } from './lab';

export function matchesFailure({ kind, code, messageIncludes }: FailurePattern, failure: Diagnosis): boolean {
  return (
    (kind ?? failure.kind) === failure.kind &&
    (code ?? failure.code) === failure.code &&
    failure.message.includes(messageIncludes ?? '')
  );
}

/** The hints for the way that the learner's code last failed. */
export function hintsFor(
  lab: Pick<LabDefinition, 'hints' | 'hintsByFailure'>,
  failure: Diagnosis | null,
): HintLadder {
  return lab.hintsByFailure.find(({ when }) => failure && matchesFailure(when, failure))?.hints ?? lab.hints;
}
