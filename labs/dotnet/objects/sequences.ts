import type { Routine } from '../kernel/routine';
import { box } from './box';
import { type Eventually, isRoutine, settle } from './calls';
import { defaultValue, objectType, typeOf } from './casts';
import { fallbacks, virtualMember } from './dispatch';
import { DotnetObject } from './dotnet-object';
import { exception } from './exception';
import { genericType, hiddenType } from './library-types';
import { type RuntimeType, unknownType } from './runtime-type';

const ENUMERABLE = genericType('IEnumerable', 1);
const GET_ENUMERATOR = virtualMember('IEnumerable<T>', 'GetEnumerator');
const GET_UNTYPED_ENUMERATOR = virtualMember('IEnumerable', 'GetEnumerator');
const MOVE_NEXT = virtualMember<boolean>('IEnumerator', 'MoveNext');
const CURRENT = virtualMember('IEnumerator<T>', 'Current');
const UNTYPED_CURRENT = virtualMember('IEnumerator', 'Current');
export const DISPOSE = virtualMember<void>('IDisposable', 'Dispose');

const ENUMERATOR = hiddenType('System.Collections.Generic', 'class GenericEnumerator<T> : IEnumerator<T>', {
  'bool MoveNext()': (self: EnumeratorObject) => self.moveNext(),
  'T Current { get; }': (self: EnumeratorObject) => self.current,
  'void Dispose()': (self: EnumeratorObject) => self.dispose(),
  'void Reset()': () => {
    throw exception('NotSupportedException');
  },
});

const SEQUENCE = hiddenType('System.Linq', 'class Iterator<T> : IEnumerable<T>');

/** An `IEnumerator<T>` that programs and library code can both use. */
export abstract class EnumeratorObject<T = unknown> extends DotnetObject {
  current: T;

  constructor(elementType: RuntimeType) {
    super(ENUMERATOR.of(elementType));
    this.current = defaultValue(elementType) as T;
  }

  abstract moveNext(): Eventually<boolean>;

  dispose(): Eventually<void> {}
}

class ElementEnumerator<T> extends EnumeratorObject<T> {
  constructor(
    elementType: RuntimeType,
    private readonly source: Iterator<T>,
  ) {
    super(elementType);
  }

  moveNext(): boolean {
    const { done, value } = this.source.next();
    if (!done) this.current = value;
    return !done;
  }
}

/** Adapts an enumerator that can be reached only through its interfaces. */
class ForeignEnumerator<T> extends EnumeratorObject<T> {
  constructor(
    elementType: RuntimeType,
    private readonly source: unknown,
  ) {
    super(elementType);
  }

  *moveNext(): Routine<boolean> {
    if (!(yield* MOVE_NEXT.call(this.source))) return false;
    this.current = (yield* (CURRENT.isImplementedBy(this.source) ? CURRENT : UNTYPED_CURRENT).call(
      this.source,
    )) as T;
    return true;
  }

  override dispose(): Eventually<void> {
    if (DISPOSE.isImplementedBy(this.source)) return DISPOSE.start(this.source);
  }
}

/** What the body of a lazy sequence yields to hand over an element. */
class Produced {
  constructor(readonly value: unknown) {}
}

/** `yield produce(x)` is `yield return x`. */
export function produce(value: unknown): never {
  // Typed as never so that it fits any Routine; only an IteratorEnumerator ever sees it.
  return new Produced(value) as never;
}

/** Runs a body up to each element that it produces. Whatever else the body yields goes on to the thread. */
export class IteratorEnumerator<T = unknown> extends EnumeratorObject<T> {
  private isSuspended = true;

  constructor(
    elementType: RuntimeType,
    private readonly body: Routine<void>,
  ) {
    super(elementType);
  }

  moveNext(): Eventually<boolean> {
    return this.isSuspended && this.advance(false);
  }

  /** Returning from the body where it stands runs its pending `finally` blocks. */
  override *dispose(): Routine<void> {
    if (this.isSuspended) yield* this.advance(true);
  }

  protected *advance(isDisposing: boolean): Routine<boolean> {
    this.isSuspended = false;
    let step = isDisposing ? this.body.return() : this.body.next();
    while (!step.done) {
      const request: unknown = step.value;
      if (request instanceof Produced) {
        this.current = request.value as T;
        return (this.isSuspended = true);
      }
      let reply: unknown;
      try {
        reply = yield step.value;
      } catch (thrown) {
        step = this.body.throw(thrown);
        continue;
      }
      step = this.body.next(reply);
    }
    return false;
  }
}

/** An `IEnumerable<T>` that starts afresh for each enumeration. */
export class SequenceObject<T = unknown> extends DotnetObject {
  constructor(
    elementType: RuntimeType,
    readonly open: () => EnumeratorObject<T>,
  ) {
    super(SEQUENCE.of(elementType));
  }
}

/** An iterator method written in TypeScript: the body may call, block and `yield produce(element)`. */
export function lazySequence<T = unknown>(
  elementType: RuntimeType,
  body: () => Routine<void>,
): SequenceObject<T> {
  return new SequenceObject(elementType, () => new IteratorEnumerator<T>(elementType, body()));
}

export function enumeratorOver<T>(elementType: RuntimeType, source: Iterator<T>): EnumeratorObject<T> {
  return new ElementEnumerator(elementType, source);
}

/** The `T` of the `IEnumerable<T>` that a value is; `object` if it is only an `IEnumerable`. */
export function elementTypeOf(source: unknown): RuntimeType {
  const type = typeOf(source);
  return type.kind === 'array' ? type.argument(0) : (type.viewAs(ENUMERABLE)?.argument(0) ?? objectType);
}

/** The enumerator of a string, a lazy sequence or a collection with `elements`; null for anything else. */
function libraryEnumerator(source: unknown): EnumeratorObject | null {
  if (source instanceof SequenceObject) return source.open();
  if (typeof source === 'string') {
    return enumeratorOver(
      elementTypeOf(source),
      Array.from({ length: source.length }, (_, index) => source.charCodeAt(index)).values(),
    );
  }
  const elements = source instanceof DotnetObject && source.elements?.();
  return elements ? enumeratorOver(elementTypeOf(source), elements) : null;
}

fallbacks.set('GetEnumerator', libraryEnumerator);

/** Starts on any IEnumerable. Step it with `yield* settle(e.moveNext())`, and dispose it likewise. */
export function* getEnumerator<T = unknown>(source: unknown): Routine<EnumeratorObject<T>> {
  const own = libraryEnumerator(source);
  if (own) return own as EnumeratorObject<T>;
  const open = typeOf(source).viewAs(ENUMERABLE) ? GET_ENUMERATOR : GET_UNTYPED_ENUMERATOR;
  const enumerator = yield* open.call(source);
  if (enumerator instanceof EnumeratorObject) return enumerator as EnumeratorObject<T>;
  return new ForeignEnumerator(elementTypeOf(source), box(enumerator, unknownType));
}

/** `foreach`. The visitor may be a generator, may produce elements, and returns false to break. */
export function* forEach<T = unknown>(
  source: unknown,
  visit: (element: T) => Eventually<boolean | void>,
): Routine<void> {
  const enumerator = yield* getEnumerator<T>(source);
  try {
    for (;;) {
      const moved = enumerator.moveNext();
      if (!(isRoutine(moved) ? yield moved : moved)) return;
      const outcome = visit(enumerator.current);
      if ((isRoutine(outcome) ? yield* outcome : outcome) === false) return;
    }
  } finally {
    yield* settle(enumerator.dispose());
  }
}

/** All the elements of any IEnumerable, in a new JavaScript array. */
export function* enumerate<T = unknown>(source: unknown): Routine<T[]> {
  const elements: T[] = [];
  const own = source instanceof DotnetObject && source.elements?.();
  if (own) for (let next = own.next(); !next.done; next = own.next()) elements.push(next.value as T);
  else yield* forEach<T>(source, (element) => void elements.push(element));
  return elements;
}
