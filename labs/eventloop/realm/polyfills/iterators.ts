type Source = Iterator<unknown>;
type Visit = (value: unknown, index: number) => unknown;

export const IteratorPrototype: object = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/** Lets for-of walk, and close, an iterator that is not itself iterable. */
function each(source: Source): Iterable<unknown> {
  return { [Symbol.iterator]: () => source };
}

/** Iterator helpers, for hosts older than Node 22. */
export const iteratorHelpers = {
  *map(this: Source, transform: Visit): Generator<unknown> {
    let index = 0;
    for (const value of each(this)) yield transform(value, index++);
  },
  *filter(this: Source, test: Visit): Generator<unknown> {
    let index = 0;
    for (const value of each(this)) if (test(value, index++)) yield value;
  },
  *flatMap(this: Source, transform: Visit): Generator<unknown> {
    let index = 0;
    for (const value of each(this)) yield* transform(value, index++) as Iterable<unknown>;
  },
  *take(this: Source, count: number): Generator<unknown> {
    if (count < 1) return void this.return?.();
    for (const value of each(this)) {
      yield value;
      if (--count < 1) return;
    }
  },
  *drop(this: Source, count: number): Generator<unknown> {
    for (const value of each(this)) if (count-- < 1) yield value;
  },
  toArray(this: Source): unknown[] {
    return [...each(this)];
  },
  forEach(this: Source, visit: Visit): void {
    let index = 0;
    for (const value of each(this)) visit(value, index++);
  },
  reduce(
    this: Source,
    fold: (total: unknown, value: unknown, index: number) => unknown,
    ...seed: unknown[]
  ): unknown {
    let index = 0;
    for (const value of each(this)) {
      seed = [seed.length > 0 ? fold(seed[0], value, index) : value];
      index++;
    }
    if (seed.length === 0) throw new TypeError('Reduce of a done iterator with no initial value');
    return seed[0];
  },
  find(this: Source, test: Visit): unknown {
    const [found] = iteratorHelpers.filter.call(this, test);
    return found;
  },
  some(this: Source, test: Visit): boolean {
    let index = 0;
    for (const value of each(this)) if (test(value, index++)) return true;
    return false;
  },
  every(this: Source, test: Visit): boolean {
    return !iteratorHelpers.some.call(this, (value, index) => !test(value, index));
  },
};

function createIteratorConstructor(): unknown {
  function Iterator(): void {}
  function* from(source: Source | Iterable<unknown>): Generator<unknown> {
    yield* Symbol.iterator in Object(source) ? (source as Iterable<unknown>) : each(source as Source);
  }
  return Object.assign(Iterator, { prototype: IteratorPrototype, from });
}

export const IteratorConstructor: unknown =
  Reflect.get(globalThis, 'Iterator') ?? createIteratorConstructor();
