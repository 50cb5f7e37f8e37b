/** The private subclasses of Task that .NET hands out. A program sees one when it prints a task that it forgot to await. */
import { BLANK_DEFINITION, hiddenType, libraryType, RuntimeType } from '../objects';

export type TaskClass = (resultType: RuntimeType | null) => RuntimeType;

const TASKS = 'System.Threading.Tasks';
const COMPILER = 'System.Runtime.CompilerServices';
const NO_RESULT = hiddenType(TASKS, 'struct VoidTaskResult');

/** Declared on first use, as the type that it is nested in may not have loaded yet. */
function subclass(header: string, nestedIn?: string, namespace = TASKS): () => RuntimeType {
  let type: RuntimeType | undefined;
  return () => (type ??= hiddenType(namespace, `class ${header}`, {}, { nestedIn }));
}

function withResult(name: string, nestedIn?: string): TaskClass {
  const open = subclass(`${name}<TResult> : Task<TResult>`, nestedIn);
  return (resultType) => open().of(resultType ?? NO_RESULT);
}

const whenAll = subclass('WhenAllPromise : Task', 'Task');
const whenAllOf = subclass('WhenAllPromise<T> : Task<T[]>', 'Task');
const boxOf = subclass(
  'AsyncStateMachineBox<TStateMachine> : Task<TResult>',
  'AsyncTaskMethodBuilder`1',
  COMPILER,
);

export const TASK_CLASSES = {
  completed: () => libraryType('Task', NO_RESULT),
  delay: subclass('DelayPromise : Task', 'Task'),
  cancellableDelay: subclass('DelayPromiseWithCancellation : Task', 'Task'),
  unwrap: withResult('UnwrapPromise'),
  waitAsync: withResult('CancellationPromise', 'Task'),
  whenAll: (results) => (results ? whenAllOf().of(results.argument(0)) : whenAll()),
  whenAnyOfTwo: withResult('TwoTaskWhenAnyPromise', 'Task'),
  whenAny: withResult('CompleteOnInvokePromise', 'TaskFactory'),
} satisfies Record<string, TaskClass>;

/** Of an async method that has suspended. `stateMachine` is the full name of the type that the compiler made of it. */
export function stateMachineBox(resultType: RuntimeType | null, stateMachine: string): RuntimeType {
  const type = new RuntimeType({ ...BLANK_DEFINITION, kind: 'class', namespace: '', name: stateMachine });
  return boxOf().of(resultType ?? NO_RESULT, type);
}
