import type { Routine } from '../kernel';
import { DotnetObject, type Eventually, isRoutine, settle } from '../objects';
import type { Members } from '../library/overloads';

function* negated(answer: Routine<boolean>): Routine<boolean> {
  return !(yield* settle(answer));
}

/** Equals, `==` and `!=` of a struct. With no `same`, each value of it is one object. */
export function equalityMembers<T extends DotnetObject>(
  type: string,
  same: (left: T, right: T) => Eventually<boolean> = Object.is,
): Members {
  return {
    [`bool Equals(${type} other)`]: same,
    [`override bool Equals(object? ${type === 'CancellationToken' ? 'other' : 'obj'})`]: (
      self: T,
      other: unknown,
    ) => other instanceof DotnetObject && other.type === self.type && same(self, other as T),
    [`static bool operator ==(${type} left, ${type} right)`]: same,
    [`static bool operator !=(${type} left, ${type} right)`]: (left: T, right: T) => {
      const answer = same(left, right);
      return isRoutine(answer) ? negated(answer) : !answer;
    },
  };
}
