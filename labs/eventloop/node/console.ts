import type { InspectOptions } from 'node-inspect-extracted';
import { MILLISECOND } from '../kernel/clock';
import { machine } from '../kernel/current';
import { isObject } from '../kernel/values';
import { format, inspect } from './inspect';

function consoleState(): { indent: string; counts: Map<string, number>; timers: Map<string, number> } {
  return { indent: '', counts: new Map(), timers: new Map() };
}

function print(text: string): void {
  const { indent } = machine.slot(consoleState);
  machine.write(`${indent ? text.replace(/^/gm, indent) : text}\n`);
}

/** Standard error is no part of a run's output, so it shows only on the timeline. */
export function writeError(text: string): void {
  machine.leaks.noteEffect();
  machine.narrator?.say('signal', `The program writes to standard error: ${text.trimEnd()}`);
}

function log(...args: unknown[]): void {
  print(format(...args));
}

function error(...args: unknown[]): void {
  writeError(format(...args));
}

function group(...args: unknown[]): void {
  if (args.length > 0) log(...args);
  machine.slot(consoleState).indent += '  ';
}

function timeLog(label: unknown = 'default', ...args: unknown[]): void {
  const started = machine.slot(consoleState).timers.get(String(label));
  if (started === undefined) return writeError(`Warning: No such label '${String(label)}'`);
  const elapsed = (machine.clock.now - started) / MILLISECOND;
  log(
    '%s: %s',
    label,
    elapsed >= 1000 ? `${(elapsed / 1000).toFixed(3)}s` : `${Number(elapsed.toFixed(3))}ms`,
    ...args,
  );
}

function table(data: unknown, only?: string[]): void {
  if (!isObject(data)) return log(data);
  const cell = (value: unknown): string =>
    inspect(value, {
      depth: isObject(value) && !Array.isArray(value) && Object.keys(value).length > 2 ? -1 : 0,
      maxArrayLength: 3,
      breakLength: Infinity,
    });
  if (data instanceof Map)
    return drawTable(
      ['(iteration index)', 'Key', 'Values'],
      [...data].map((entry, index) => [index, ...entry].map(cell)),
    );
  if (data instanceof Set)
    return drawTable(
      ['(iteration index)', 'Values'],
      [...data].map((value, index) => [index, value].map(cell)),
    );
  const entries = Object.entries(data);
  const columns =
    only ?? Object.keys(Object.assign({}, ...entries.map(([, row]) => (isObject(row) ? row : {}))));
  const hasValues = !only && entries.some(([, row]) => !isObject(row));
  const rows = entries.map(([index, row]) => [
    index,
    ...columns.map((column) => (isObject(row) && Object.hasOwn(row, column) ? cell(row[column]) : '')),
    ...(hasValues ? [isObject(row) ? '' : cell(row)] : []),
  ]);
  drawTable(['(index)', ...columns, ...(hasValues ? ['Values'] : [])], rows);
}

function drawTable(head: string[], rows: string[][]): void {
  const widths = head.map((title, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), title.length),
  );
  const rule = (joint: string): string => widths.map((width) => '─'.repeat(width + 2)).join(joint);
  const line = (row: string[]): string =>
    `│ ${row.map((text, column) => text.padEnd(widths[column])).join(' │ ')} │`;
  print([`┌${rule('┬')}┐`, line(head), `├${rule('┼')}┤`, ...rows.map(line), `└${rule('┴')}┘`].join('\n'));
}

export const modelConsole = {
  log,
  info: (...args: unknown[]): void => log(...args),
  debug: (...args: unknown[]): void => log(...args),
  error,
  warn: (...args: unknown[]): void => error(...args),
  trace: (...args: unknown[]): void => error('Trace:', ...args),
  dir: (value: unknown, options?: InspectOptions): void => print(inspect(value, options)),
  table,
  assert(condition: unknown, ...args: unknown[]): void {
    if (!condition) error('Assertion failed:', ...args);
  },
  clear(): void {},
  group,
  groupCollapsed: group,
  groupEnd(): void {
    const state = machine.slot(consoleState);
    state.indent = state.indent.slice(2);
  },
  count(label: unknown = 'default'): void {
    const { counts } = machine.slot(consoleState);
    const count = (counts.get(String(label)) ?? 0) + 1;
    counts.set(String(label), count);
    print(`${String(label)}: ${count}`);
  },
  countReset(label: unknown = 'default'): void {
    machine.slot(consoleState).counts.delete(String(label));
  },
  time(label: unknown = 'default'): void {
    const { timers } = machine.slot(consoleState);
    if (!timers.has(String(label))) timers.set(String(label), machine.clock.now);
  },
  timeLog,
  timeEnd(label: unknown = 'default'): void {
    timeLog(label);
    machine.slot(consoleState).timers.delete(String(label));
  },
};
