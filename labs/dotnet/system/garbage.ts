import { type TypeDeclaration, declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import { machine, RunLocal } from '../kernel';
import { DotnetObject, libraryType, type Ref, type RuntimeType, type TypeArguments } from '../objects';
import { collectFaults } from '../tasks/unobserved';
import { startFinalizing, suppressFinalizers, takeDueFinalizers, waitForFinalizers } from './finalizers';
import { reachableObjects } from './reachability';

/** Kept apart from the references themselves, so that tracing does not follow them. */
const targets = new RunLocal(() => new Map<DotnetObject, unknown>());

const targetOf = (reference: DotnetObject): unknown => targets.value.get(reference) ?? null;
const setTarget = (reference: DotnetObject, target: unknown): void =>
  void targets.value.set(reference, target);

function weakReference(type: RuntimeType, target: unknown): DotnetObject {
  const reference = new DotnetObject(type);
  setTarget(reference, target);
  return reference;
}

/** Nothing is collected except when the program asks. */
function collectGarbage(): void {
  const reachable = reachableObjects();
  for (const [reference, target] of targets.value) {
    if (!(target instanceof DotnetObject) || reachable.has(target)) continue;
    targets.value.delete(reference);
    machine.changed();
  }
  startFinalizing([...collectFaults(reachable), ...takeDueFinalizers(reachable)]);
}

export const garbageTypes: readonly TypeDeclaration[] = [
  declareType('System', 'enum GCCollectionMode { Default, Forced, Optimized, Aggressive }'),
  declareType(
    'System',
    'static class GC',
    overloads({
      'static void Collect()': collectGarbage,
      'static void Collect(int generation, ~GCCollectionMode mode)': collectGarbage,
      'static void Collect(int generation, GCCollectionMode mode, bool blocking, ~bool compacting)':
        collectGarbage,
      'static int MaxGeneration { get; }': () => 2,
      'static void WaitForPendingFinalizers()': waitForFinalizers,
      'static void SuppressFinalize(object obj)': suppressFinalizers,
      'static void KeepAlive(object obj)': () => {},
    }),
  ),
  declareType('System', 'class WeakReference', {
    'WeakReference(object target)': (target: unknown) => weakReference(libraryType('WeakReference'), target),
    'bool IsAlive { get; }': (self: DotnetObject) => targetOf(self) !== null,
    'object Target { get; set; }': { get: targetOf, set: setTarget },
  }),
  declareType('System', 'sealed class WeakReference<T> where T : class', {
    'WeakReference(T target)': (target: unknown, { T }: TypeArguments) =>
      weakReference(libraryType('WeakReference', T), target),
    'void SetTarget(T target)': setTarget,
    'bool TryGetTarget(out T target)': (self: DotnetObject, target: Ref) => {
      target.set(targetOf(self));
      return targetOf(self) !== null;
    },
  }),
];
