import type { Routine } from '../../kernel';
import { type TypeDeclaration, declareType } from '../../library/declare';
import {
  type Eventually,
  type RuntimeType,
  type TypeArguments,
  enumerate,
  required,
  settle,
} from '../../objects';

export const IMMUTABLE = 'System.Collections.Immutable';

export const FROZEN = 'System.Collections.Frozen';

/** The static class that makes the collection of the same name. */
export function declareFactory(
  name: string,
  make: (T: RuntimeType, items: unknown[]) => Eventually<unknown>,
  hasConversion = true,
): TypeDeclaration {
  function* fromSequence(items: unknown, { T, TSource }: TypeArguments): Routine<unknown> {
    return yield* settle(make(T ?? TSource, yield* enumerate(required(items, 'items'))));
  }
  return declareType(IMMUTABLE, `static class ${name}`, {
    [`static ${name}<T> Create<T>()`]: ({ T }: TypeArguments) => make(T, []),
    [`static ${name}<T> Create<T>(T item)`]: (item: unknown, { T }: TypeArguments) => make(T, [item]),
    [`static ${name}<T> Create<T>(params T[] items)`]: fromSequence,
    [`static ${name}<T> CreateRange<T>(IEnumerable<T> items)`]: fromSequence,
    ...(hasConversion && {
      [`static ${name}<TSource> To${name}<TSource>(this IEnumerable<TSource> ${name === 'ImmutableArray' ? 'items' : 'source'})`]:
        fromSequence,
    }),
  });
}
