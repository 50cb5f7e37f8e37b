import type { Step } from '../../core/trace';
import { machine, RunLocal, type Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import {
  defaultValue,
  DotnetObject,
  genericType,
  type RuntimeType,
  type DelegateObject,
  type Eventually,
  invoke,
  libraryType,
  type TypeArguments,
} from '../objects';
import { setAmbientValue } from './execution-context';
import { ambientWatchers } from '../kernel/ambient';
import { overloads } from '../library/overloads';

const ASYNC_LOCAL = genericType('AsyncLocal', 1);

class Change extends DotnetObject {
  constructor(
    T: RuntimeType,
    readonly previous: unknown,
    readonly current: unknown,
    readonly cameWithContext: boolean,
  ) {
    super(libraryType('AsyncLocalValueChangedArgs', T));
  }
}

class AsyncLocal extends DotnetObject {
  constructor(
    private readonly T: RuntimeType,
    readonly handler: DelegateObject | null = null,
  ) {
    super(ASYNC_LOCAL.of(T));
    if (handler) ambientWatchers.value.set(this, (previous, current) => this.notify(previous, current, true));
  }

  notify(previous: unknown, current: unknown, cameWithContext: boolean): Routine<unknown> {
    const { T } = this;
    return invoke(
      this.handler,
      new Change(T, previous ?? defaultValue(T), current ?? defaultValue(T), cameWithContext),
    );
  }
}

/** The event at which each variable was last given each value. Only a recorded run fills it. */
const assignments = new RunLocal(() => new Map<DotnetObject, Map<unknown, Step>>());

function nameOf({ label }: DotnetObject): string {
  return label ? `\`${label}\`` : 'an `AsyncLocal`';
}

function quoted(value: unknown): string {
  return typeof value === 'string' && value.length <= 40 ? `“${value}”` : 'a value';
}

function read(variable: DotnetObject): unknown {
  const { trace, thread } = machine;
  const { values } = thread.ambient;
  if (!values.has(variable)) return defaultValue(variable.type.argument(0));
  const value = values.get(variable);
  const assignment = trace ? assignments.value.get(variable)?.get(value) : undefined;
  if (trace && assignment !== undefined) {
    const sentence = `${thread.name} finds ${quoted(value)} in ${nameOf(variable)}, carried here from where it was set.`;
    trace.recorder.edge(assignment, trace.event('signal', sentence), 'flowed');
  }
  return value;
}

function write(variable: DotnetObject, value: unknown): void {
  setAmbientValue(variable, value);
  const { trace, thread } = machine;
  if (!trace || value === null) return;
  const sentence = `${thread.name} puts ${quoted(value)} in ${nameOf(variable)}. Whatever it starts or awaits next inherits that.`;
  const steps = assignments.value.get(variable) ?? new Map<unknown, Step>();
  assignments.value.set(variable, steps.set(value, trace.event('signal', sentence)));
}

function writeAndNotify(variable: AsyncLocal, value: unknown): Eventually<unknown> {
  const previous = machine.thread.ambient.values.get(variable) ?? null;
  write(variable, value);
  return variable.handler && previous !== value && variable.notify(previous, value, false);
}

export const asyncLocalTypes: readonly TypeDeclaration[] = [
  declareType(
    'System.Threading',
    'sealed class AsyncLocal<T>',
    overloads({
      'new AsyncLocal(~Action<AsyncLocalValueChangedArgs<T>> valueChangedHandler)': (
        handler: DelegateObject | null | undefined,
        { T }: TypeArguments,
      ) => new AsyncLocal(T, handler),
      'T Value { get; set; }': { get: read, set: writeAndNotify },
    }),
  ),
  declareType('System.Threading', 'readonly struct AsyncLocalValueChangedArgs<T>', {
    'T PreviousValue { get; }': (self: Change) => self.previous,
    'T CurrentValue { get; }': (self: Change) => self.current,
    'bool ThreadContextChanged { get; }': (self: Change) => self.cameWithContext,
  }),
];
