import type { RuntimeType } from './runtime-type';

/** Every .NET value that is not a JavaScript primitive. Library types extend it with their own state. */
export class DotnetObject {
  /** The variable or field that it was made for, by which diagnoses name it. */
  declare label: string | null;

  /** Not readonly: `new` in a program stamps the exact type on what a declaration's `create` made. */
  declare type: RuntimeType;

  // Assigned, not defined as fields: a field definition shared by so many subclasses is several times slower.
  constructor(type: RuntimeType) {
    this.type = type;
    this.label = null;
  }

  /**
   * Defined by a library collection whose elements can be read without running any of the program's code.
   * It is all that the collection needs for `foreach`, LINQ and `GetEnumerator`.
   */
  elements?(): Iterator<unknown>;

  /** Defined where .NET uses a private subclass of `type`, which only GetType and ToString can tell. */
  revealType?(): RuntimeType;
}

/** A variable passed by `ref`, `out` or `in`. */
export interface Ref<T = unknown> {
  get(): T;
  set(value: T): void;
}

/** A variable of its own, for library code that calls a method with an `out` parameter. */
export class Cell<T = unknown> implements Ref<T> {
  constructor(public value: T) {}

  get(): T {
    return this.value;
  }

  set(value: T): void {
    this.value = value;
  }
}
