import { machine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import type { Members } from '../library/overloads';
import {
  type ArrayObject,
  DotnetObject,
  type EnumeratorObject,
  type Ref,
  type RuntimeType,
  arrayOf,
  defaultValue,
  elementTypeOf,
  enumeratorOver,
  exception,
  required,
} from '../objects';
import { copyArray } from '../system/slice';
import { andThen } from '../system/eventually';
import { indexIn } from './comparers';

export const GENERIC = 'System.Collections.Generic';
export const MODIFIED = 'Collection was modified; enumeration operation may not execute.';
export const MODIFIED_SINCE_ENUMERATOR = 'Collection was modified after the enumerator was instantiated.';

const BYTES_PER_ELEMENT = 16;

export abstract class Collection extends DotnetObject {
  abstract readonly count: number;

  abstract override elements(): Iterator<unknown>;

  toItems(): unknown[] {
    const items: unknown[] = [];
    const elements = this.elements();
    for (let step = elements.next(); !step.done; step = elements.next()) items.push(step.value);
    return items;
  }
}

/** Counts a collection's changes, so that its enumerators can tell when they are stale. */
export class Version {
  number = 0;

  /** Notes a change that added so many elements. */
  advance(added = 0): void {
    this.number++;
    noteChange(added);
  }

  guard<T>(source: Iterator<T>, message = MODIFIED): Iterator<T> {
    const { number } = this;
    return {
      next: () => {
        if (this.number !== number) throw exception('InvalidOperationException', message);
        return source.next();
      },
    };
  }
}

export function noteChange(added = 0): void {
  machine.changed();
  if (added > 0) machine.allocate(added * BYTES_PER_ELEMENT);
}

/** Ends a Try method: `undefined` means that there was nothing to give. */
export function giveIfAny(result: Ref, value: unknown, type: RuntimeType): boolean {
  result.set(value === undefined ? defaultValue(type) : value);
  return value !== undefined;
}

export const toArray = (self: Collection): ArrayObject => arrayOf(elementTypeOf(self), self.toItems());

export const contains = (self: Collection, item: unknown): unknown =>
  andThen(indexIn(self.toItems(), item), (index) => index >= 0);

export const getEnumerator = (self: Collection): EnumeratorObject =>
  enumeratorOver(elementTypeOf(self), self.elements());

export function copyTo(self: Collection, array: ArrayObject | null, index: number): void {
  copyArray(toArray(self), 0, required(array, 'array'), index, self.count);
}

/** What every collection of `T` has. `owner` is given if it has an Enumerator struct of its own. */
export function collectionMembers(owner: string | null, indexName = 'arrayIndex'): Members {
  return {
    'int Count { get; }': (self: Collection) => self.count,
    [`${owner ? `${owner}<T>.Enumerator` : 'IEnumerator<T>'} GetEnumerator()`]: getEnumerator,
    [`void CopyTo(T[] array, int ${indexName})`]: copyTo,
  };
}

/** The struct that a collection's own GetEnumerator returns. */
export function declareEnumerator(namespace: string, owner: string, element = 'T'): TypeDeclaration {
  return declareType(
    namespace,
    `struct Enumerator : IEnumerator<${element}>`,
    {
      [`void ${/^(Frozen|Ordered)/.test(owner) ? 'IDisposable.' : ''}Dispose()`]: (self: EnumeratorObject) =>
        self.dispose(),
      'bool MoveNext()': (self: EnumeratorObject) => self.moveNext(),
      [`${element} Current { get; }`]: (self: EnumeratorObject) => self.current,
    },
    { nestedIn: owner },
  );
}
