import type { Step } from '../../core/trace';
import { machine, RunLocal } from '../kernel';
import { declareType } from '../library/declare';
import { defaultValue, DotnetObject, genericType, type RuntimeType } from '../objects';
import { setAmbientValue } from './execution-context';

const ASYNC_LOCAL = genericType('AsyncLocal', 1);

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

export const asyncLocalType = declareType('System.Threading', 'sealed class AsyncLocal<T>', {
  'AsyncLocal()': ({ T }: { T: RuntimeType }) => new DotnetObject(ASYNC_LOCAL.of(T)),
  'T Value { get; set; }': { get: read, set: write },
});
