import { DotnetObject } from './dotnet-object';
import { libraryType } from './library-types';
import type { RuntimeType } from './runtime-type';

/** A ValueTuple of any length. Like every struct it is never changed: assigning an item makes a new one. */
export class TupleObject extends DotnetObject {
  constructor(
    type: RuntimeType,
    readonly items: readonly unknown[],
  ) {
    super(type);
  }
}

export function tupleOf(types: readonly RuntimeType[], items: readonly unknown[]): TupleObject {
  return new TupleObject(libraryType('ValueTuple', ...types), items);
}
