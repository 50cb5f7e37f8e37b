import type { Exports, ModuleImage } from '../image';
import { machine } from '../kernel/current';
import { CallbackJob } from '../kernel/job';
import { builtinExports } from '../node/modules';
import { raiseUncaught } from '../node/process-events';
import { watch } from '../promises/promise';
import type { PromiseRecord } from '../promises/record';
import { AsyncCall, drive } from './coroutine';

/** Node's loader passes a module's failure up through this many awaits, and microtasks run meanwhile. */
const LOADER_TICKS = 4;

/** Evaluates a program's modules in order. One that awaits holds up only those that import it. */
export class ModuleGraph {
  /** The evaluation of each module that has begun. */
  readonly evaluations: (PromiseRecord | undefined)[] = [];
  private readonly exports: Exports[] = [];
  private readonly finished: boolean[] = [];
  private failed = false;

  constructor(private readonly modules: readonly ModuleImage[]) {}

  /** False while a top-level await is unsettled. */
  get complete(): boolean {
    return this.failed || this.finished[this.modules.length - 1] === true;
  }

  evaluateReady(): void {
    this.modules.forEach((module, index) => {
      const ready = module.requests.every((request) => typeof request === 'string' || this.finished[request]);
      if (ready && !this.failed && !this.evaluations[index]) this.evaluate(module, index);
    });
  }

  private evaluate(module: ModuleImage, index: number): void {
    const imports = module.requests.map((request) =>
      typeof request === 'string' ? builtinExports(request) : this.exports[request],
    );
    const publish = (exports: Exports): void => void (this.exports[index] = exports);
    const call = new AsyncCall(machine.image.sites[module.site], module.body, undefined, [
      publish,
      ...imports,
    ]);
    const evaluation = (this.evaluations[index] = call.promise);
    evaluation.handled = true;
    drive(call, 'next', undefined);
    const onRejected = (error: unknown): void => this.fail(error, evaluation, LOADER_TICKS);
    const onFulfilled = (): void => {
      this.finished[index] = true;
      this.evaluateReady();
    };
    if (module.awaits) watch(evaluation, onFulfilled, onRejected, null);
    else if (evaluation.state === 'rejected') onRejected(evaluation.value);
    else this.finished[index] = true;
  }

  private fail(error: unknown, evaluation: PromiseRecord, ticks: number): void {
    this.failed = true;
    const { microtasks } = machine.loop;
    if (ticks === 0 || microtasks.size === 0) return raiseUncaught(error, 'topLevel', evaluation.rejectedAt);
    // Queued directly, since these steps are no part of the program's story.
    microtasks.push(new CallbackJob('import', () => this.fail(error, evaluation, ticks - 1)));
  }
}

/** What `import * as name` gives. */
export function namespaceOf(exports: Exports): object {
  const namespace: object = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } });
  for (const name of Object.keys(exports).sort()) {
    Object.defineProperty(namespace, name, { get: exports[name], enumerable: true });
  }
  return Object.preventExtensions(namespace);
}
