import { type TypeDeclaration, declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import { collectGarbage, waitForFinalizers } from '../tasks/unobserved';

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
      // Programs cannot have finalizers, and the model frees nothing that they can reach.
      'static void SuppressFinalize(object obj)': () => {},
      'static void KeepAlive(object obj)': () => {},
    }),
  ),
];
