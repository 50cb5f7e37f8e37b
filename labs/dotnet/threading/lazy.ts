import { INFINITE, machine, type Routine, type VirtualThread } from '../kernel';
import { declareType } from '../library/declare';
import {
  arrayOf,
  caught,
  construct,
  defaultValue,
  type DelegateObject,
  DotnetObject,
  type Eventually,
  exception,
  type ExceptionObject,
  genericType,
  invoke,
  objectDisposed,
  type Ref,
  required,
  type RuntimeType,
  toText,
  unknownType,
} from '../objects';
import { OwnedLock } from './owned-lock';

const MODE = { none: 0, publicationOnly: 1, executionAndPublication: 2 } as const;
const READS_ITSELF = 'ValueFactory attempted to access the Value property of this instance.';

class LazyObject extends DotnetObject {
  factory: DelegateObject | null = null;
  mode: number = MODE.executionAndPublication;
  created = false;
  value: unknown = null;
  private failure: ExceptionObject | null = null;
  private factoryStarted = false;
  private readonly lock = new OwnedLock('lazy value', this);

  *compute(): Routine<unknown> {
    if (this.mode === MODE.publicationOnly) return this.publish(yield* this.make());
    const locks = this.mode === MODE.executionAndPublication;
    if (locks) yield* this.lock.enter('Lazy.Value', INFINITE);
    try {
      if (this.failure) throw this.failure;
      return this.created ? this.value : yield* this.makeOnce();
    } finally {
      if (locks) this.lock.exit();
    }
  }

  publish(value: unknown): unknown {
    if (!this.created) this.value = value;
    this.created = true;
    machine.changed();
    return this.value;
  }

  /** A factory's exception is kept, but a constructor's is not. */
  private *makeOnce(): Routine<unknown> {
    if (!this.factory) return this.publish(yield* this.make());
    try {
      if (this.factoryStarted) throw exception('InvalidOperationException', READS_ITSELF);
      this.factoryStarted = true;
      const value = yield* this.make();
      this.failure = null;
      return this.publish(value);
    } catch (thrown) {
      this.failure = caught(thrown);
      throw thrown;
    }
  }

  private make(): Routine<unknown> {
    return this.factory ? invoke(this.factory) : constructLazily(this.type.argument(0));
  }
}

function* constructLazily(type: RuntimeType): Routine<unknown> {
  try {
    return yield* construct(type);
  } catch (thrown) {
    const inner = caught(thrown);
    if (inner.is('MissingMethodException')) throw inner;
    throw exception('TargetInvocationException', null, inner);
  }
}

function setMode(self: LazyObject, mode: number | boolean): void {
  self.mode = typeof mode === 'number' ? mode : mode ? MODE.executionAndPublication : MODE.none;
}

function setFactory(self: LazyObject | ThreadLocalObject, factory: DelegateObject | null): void {
  self.factory = required(factory, 'valueFactory');
}

function setFactoryAndMode(self: LazyObject, factory: DelegateObject | null, mode: number | boolean): void {
  setFactory(self, factory);
  setMode(self, mode);
}

class ThreadLocalObject extends DotnetObject {
  factory: DelegateObject | null = null;
  tracksAll = false;
  disposed = false;
  private readonly byThread = new Map<VirtualThread, unknown>();

  get values(): Map<VirtualThread, unknown> {
    if (this.disposed) throw objectDisposed(this.type.fullName);
    return this.byThread;
  }

  get(): Eventually<unknown> {
    return this.values.has(machine.thread) ? this.values.get(machine.thread) : this.initialise();
  }

  set(value: unknown): void {
    if (this.values.get(machine.thread) !== value) machine.changed();
    this.values.set(machine.thread, value);
  }

  private *initialise(): Routine<unknown> {
    const value = this.factory ? yield* invoke(this.factory) : defaultValue(this.type.argument(0));
    this.set(value);
    return value;
  }
}

function trackedValues(self: ThreadLocalObject, { T }: { T: RuntimeType }): DotnetObject {
  if (!self.tracksAll) {
    throw exception(
      'InvalidOperationException',
      'The ThreadLocal object is not tracking values. To use the Values property, use a ThreadLocal constructor that accepts the trackAllValues parameter and set the parameter to true.',
    );
  }
  return arrayOf(T, [...self.values.values()].reverse());
}

function* ensureInitialized(target: Ref, make: () => Routine<unknown>): Routine<unknown> {
  if (target.get() !== null) return target.get();
  const value = yield* make();
  if (value === null) throw exception('InvalidOperationException', 'ValueFactory returned null.');
  if (machine.synchronise()) yield;
  if (target.get() === null) target.set(value);
  return target.get();
}

export const lazyTypes = [
  declareType(
    'System.Threading',
    'enum LazyThreadSafetyMode { None, PublicationOnly, ExecutionAndPublication }',
  ),
  declareType(
    'System',
    'class Lazy<T>',
    {
      'Lazy()': () => {},
      'Lazy(T value)': (self: LazyObject, value: unknown) => void self.publish(value),
      'Lazy(bool isThreadSafe)': setMode,
      'Lazy(LazyThreadSafetyMode mode)': setMode,
      'Lazy(Func<T> valueFactory)': setFactory,
      'Lazy(Func<T> valueFactory, bool isThreadSafe)': setFactoryAndMode,
      'Lazy(Func<T> valueFactory, LazyThreadSafetyMode mode)': setFactoryAndMode,
      'bool IsValueCreated { get; }': (self: LazyObject) => self.created,
      'T Value { get; }': (self: LazyObject) => (self.created ? self.value : self.compute()),
      'override string ToString()': (self: LazyObject) =>
        self.created ? toText(self.value, self.type.argument(0)) : 'Value is not created.',
    },
    { access: 'synchronising', create: () => new LazyObject(genericType('Lazy', 1).of(unknownType)) },
  ),
  declareType(
    'System.Threading',
    'static class LazyInitializer',
    {
      'static T EnsureInitialized<T>(ref T target) where T : class': (
        target: Ref,
        { T }: { T: RuntimeType },
      ) => ensureInitialized(target, () => constructLazily(T)),
      'static T EnsureInitialized<T>(ref T target, Func<T> valueFactory) where T : class': (
        target: Ref,
        factory: DelegateObject | null,
      ) => ensureInitialized(target, () => invoke(factory)),
    },
    { access: 'synchronising' },
  ),
  declareType(
    'System.Threading',
    'class ThreadLocal<T> : IDisposable',
    {
      'ThreadLocal()': () => {},
      'ThreadLocal(bool trackAllValues)': (self: ThreadLocalObject, tracksAll: boolean) =>
        void (self.tracksAll = tracksAll),
      'ThreadLocal(Func<T> valueFactory)': setFactory,
      'ThreadLocal(Func<T> valueFactory, bool trackAllValues)': (
        self: ThreadLocalObject,
        factory: DelegateObject | null,
        tracksAll: boolean,
      ) => {
        setFactory(self, factory);
        self.tracksAll = tracksAll;
      },
      'T Value { get; set; }': {
        get: (self: ThreadLocalObject) => self.get(),
        set: (self: ThreadLocalObject, value: unknown) => self.set(value),
      },
      'bool IsValueCreated { get; }': (self: ThreadLocalObject) => self.values.has(machine.thread),
      'IList<T> Values { get; }': trackedValues,
      'void Dispose()': (self: ThreadLocalObject) => void (self.disposed = true),
    },
    { create: () => new ThreadLocalObject(genericType('ThreadLocal', 1).of(unknownType)) },
  ),
];
