import {
  type Dependence,
  type Routine,
  RunLocal,
  type VirtualThread,
  WaitQueue,
  type Waitable,
  machine,
} from '../../dotnet/kernel';
import {
  type ExceptionObject,
  type RuntimeType,
  caught,
  exception,
  type Callable,
  type Slot,
} from '../../dotnet/objects';

type Fields = Record<string, unknown>;

/** What the compiler supplies for a type that has static fields or a static constructor. */
export interface StaticLayout {
  blankFields(type: RuntimeType): Fields;
  readonly initializer: ((type: RuntimeType) => Routine<unknown>) | null;
}

const awaitedBy = new RunLocal(() => new Map<VirtualThread, Statics>());

/** The static fields of one type in one run. */
export class Statics implements Waitable {
  readonly fields: Fields;
  isReady: boolean;
  private runner: VirtualThread | null = null;
  private failure: ExceptionObject | null = null;
  private waiters: WaitQueue | null = null;

  constructor(
    private readonly layout: StaticLayout,
    private readonly type: RuntimeType,
  ) {
    this.fields = layout.blankFields(type);
    this.isReady = layout.initializer === null;
  }

  /** The calling thread's own copy, for fields marked [ThreadStatic]. */
  get threadFields(): Fields {
    const { locals } = machine.thread;
    if (!locals.has(this)) locals.set(this, this.layout.blankFields(this.type));
    return locals.get(this) as Fields;
  }

  /** Runs the static constructor once. Other threads wait for it, and a failure is thrown at every use. */
  *initialize(): Routine {
    if (this.runner) yield* this.waitForRunner();
    else if (!this.failure) yield* this.runInitializer();
    if (this.failure) throw this.failure;
  }

  private *runInitializer(): Routine {
    this.runner = machine.thread;
    try {
      yield this.layout.initializer?.(this.type);
      this.isReady = true;
    } catch (thrown) {
      const name = this.type.definition.enclosing ? this.type.name : this.type.fullName.split('[')[0];
      const message = `The type initializer for '${name}' threw an exception.`;
      this.failure = exception('TypeInitializationException', message, caught(thrown));
      this.failure.properties.TypeName = name;
    }
    this.runner = null;
    this.waiters?.wakeAll();
  }

  /** Where waiting would close a cycle of static constructors, the runtime lets the thread see a half-made type. */
  private *waitForRunner(): Routine {
    const { thread } = machine;
    for (let owner = this.runner; owner; owner = awaitedBy.value.get(owner)?.runner ?? null)
      if (owner === thread) return;
    awaitedBy.value.set(thread, this);
    yield* (this.waiters ??= new WaitQueue()).wait(this, 'static constructor', -1, 'idle');
    awaitedBy.value.delete(thread);
  }

  describe(): string {
    return `the static constructor of \`${this.type.name}\``;
  }

  dependence(): Dependence {
    return { kind: 'parties', parties: this.runner ? [this.runner] : [], because: 'which is being run by' };
  }
}

/** A generic type has separate statics for each set of type arguments. */
export class GenericStatics {
  private readonly byType = new Map<RuntimeType, Statics>();

  constructor(private readonly layout: StaticLayout) {}

  of(type: RuntimeType): Statics {
    let statics = this.byType.get(type);
    if (!statics) this.byType.set(type, (statics = new Statics(this.layout, type)));
    return statics;
  }
}

/** Calls the type's implementation of an interface's static abstract member. */
export function callStatic(type: RuntimeType, slot: Slot, ...args: unknown[]): unknown {
  for (const owner of type.lineage) {
    const code = owner.definition.implementation(slot, owner, null) as Callable | null;
    if (code) return code(...args, owner);
  }
  throw new Error(`${type.fullName} does not implement a static member of its interface.`);
}
