import type { Body, FunctionSite, Routine } from '../image';
import { machine } from '../kernel/current';
import { RESUMES } from '../kernel/job';
import { RESUMING } from '../kernel/wording';
import { newPromise, resolvePromise, toPromise } from '../promises/promise';
import { Reaction, type PromiseRecord } from '../promises/record';

export type Resumption = 'next' | 'throw' | 'return';

/** Yielded by a body that leaves the stack. Anything else that it yields is the result of a call. */
export const SUSPEND = Symbol('suspend');

/** Yielded to make a body return from where it stands, running its `finally` blocks. */
export class ForcedReturn {
  constructor(readonly value: unknown) {}
}

const { prototype: GENERATOR } = Object.getPrototypeOf(function* () {}) as { prototype: Routine };

/** V8 would make a new prototype for each generator function, and a program makes its functions on every run. */
export function sharingPrototype(body: Body): Body {
  body.prototype = GENERATOR;
  return body;
}

/** One call of a function whose body was lowered to a generator. As it stands, a recursive plain function. */
export class Coroutine {
  generator: Routine | null = null;
  point: number;

  constructor(
    readonly site: FunctionSite,
    private readonly body: Body,
    private readonly receiver: unknown,
    private readonly args: ArrayLike<unknown>,
  ) {
    this.point = site.point;
  }

  /** The promise that its caller is waiting for. */
  get promise(): PromiseRecord | null {
    return null;
  }

  /** Parameters are bound on the first step, so that an async function's bad default rejects its promise. */
  begin(): Routine {
    return (this.generator = Reflect.apply(this.body, this.receiver, this.args) as Routine);
  }

  /** Takes what the body returned or threw. */
  finish(_returned: boolean, _value: unknown): void {}
}

export class AsyncCall extends Coroutine {
  private readonly result = newPromise(this.site.kind === 'module' ? 'module' : 'call', this.site.label);

  override get promise(): PromiseRecord {
    return this.result;
  }

  override finish(returned: boolean, value: unknown): void {
    if (returned) resolvePromise(this.result, value);
    else this.result.reject(value);
  }
}

/** Starts a call, or hands it to the trampoline when that is who called. */
export function launch(coroutine: Coroutine): unknown {
  if (machine.trampolined !== null && machine.trampolined === coroutine.site.name) return coroutine;
  return drive(coroutine, 'next', undefined);
}

/** Runs a body until it ends or suspends. Recursive calls come back here and take no room on the host's stack. */
export function drive(root: Coroutine, how: Resumption, value: unknown): unknown {
  machine.enter(root.site, root, true);
  for (let current = root; ;) {
    let outcome: 'returned' | 'threw' | 'suspended';
    try {
      // Each body's generators have a shape of their own, so looking the method up on them would be slow.
      const resume = how === 'next' ? GENERATOR.next : GENERATOR[how];
      const step = resume.call(current.generator ?? current.begin(), value);
      value = step.value;
      how = 'next';
      if (!step.done && value !== SUSPEND) {
        machine.trampolined = null;
        if (value instanceof ForcedReturn) {
          how = 'return';
          value = value.value;
        } else if (value instanceof Coroutine) {
          try {
            machine.enter(value.site, value, false);
            current = value;
          } catch (overflow) {
            how = 'throw';
            value = machine.caught(overflow);
          }
        }
        continue;
      }
      outcome = step.done ? 'returned' : 'suspended';
    } catch (error) {
      value = machine.caught(error);
      outcome = 'threw';
    }
    if (outcome !== 'suspended') current.finish(outcome === 'returned', value);
    machine.leave();
    const plain = current.site.kind === 'plain';
    how = plain && outcome === 'threw' ? 'throw' : 'next';
    if (!plain) value = current.promise?.object;
    if (current === root) {
      if (how === 'throw') throw value;
      return value;
    }
    current = machine.frame?.coroutine as Coroutine;
  }
}

export class AwaitReaction extends Reaction {
  readonly callback = RESUMES;

  constructor(
    source: PromiseRecord,
    readonly coroutine: Coroutine,
  ) {
    super(source, coroutine.promise);
  }

  get party(): string {
    return this.coroutine.site.label;
  }

  override get seniority(): number {
    return this.feeds?.id ?? this.id;
  }

  override get topLevel(): boolean {
    return this.coroutine.site.kind === 'module';
  }

  label(): string {
    return RESUMING + this.party;
  }

  override reason(): string {
    return this.wasReady ? 'the awaited value was ready' : super.reason();
  }

  react(fulfilled: boolean, value: unknown): void {
    machine.promises.awaitsPassed.add(this.point);
    drive(this.coroutine, fulfilled ? 'next' : 'throw', value);
  }
}

/** `await value`: the running body must yield what this returns. */
export function awaitValue(value: unknown, point: number = machine.point): typeof SUSPEND {
  const coroutine = machine.frame?.coroutine as Coroutine;
  machine.point = coroutine.point = point;
  const promise = toPromise(value);
  const reaction = new AwaitReaction(promise, coroutine);
  const { narrator } = machine;
  if (narrator) {
    narrator.showPromise(promise);
    if (coroutine.site.kind === 'async' && coroutine.promise) narrator.showPromise(coroutine.promise);
    reaction.step = narrator.awaiting(coroutine.site.label, promise);
  }
  promise.subscribe(reaction);
  return SUSPEND;
}

/** A function of the runtime's own, which stands at the line that called it. */
export function librarySite(label: string, kind: FunctionSite['kind']): FunctionSite {
  return { label, name: null, kind, point: machine.point, role: 'prop' };
}

/** An async function of the runtime's own, such as Array.fromAsync. */
export function runAsync(label: string, body: () => Routine): unknown {
  return drive(new AsyncCall(librarySite(label, 'async'), body, undefined, []), 'next', undefined);
}
