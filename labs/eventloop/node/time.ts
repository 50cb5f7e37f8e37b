import { MILLISECOND } from '../kernel/clock';
import { machine } from '../kernel/current';
import { DOMException } from './errors';

const HostDate = Date;

export const LOCALE = 'en-US';
export const TIME_ZONE = 'UTC';

/** Every run starts at this moment, in UTC. */
const EPOCH = HostDate.UTC(2025, 0, 1, 12);

/** Node has been up for about this long when a program starts. */
const START_UP_MILLISECONDS = 25;

export function now(): number {
  return EPOCH + Math.floor(machine.clock.read('Date.now') / MILLISECOND);
}

export function uptimeMilliseconds(api: string): number {
  return START_UP_MILLISECONDS + machine.clock.read(api) / MILLISECOND;
}

/** ISO text with a time and no zone is local time, which here is UTC. */
function parse(text: string): number {
  const zoned = /(Z|GMT|UTC|:\d\d(\.\d+)?\s*[+-]\d\d:?\d\d)/i.test(text) || /^[\d-]+$/.test(text);
  return HostDate.parse(zoned ? text : /\dT\d/.test(text) ? `${text}Z` : `${text} UTC`);
}

class VirtualDate extends HostDate {
  static override now = now;
  static override parse = parse;

  static override [Symbol.hasInstance](value: unknown): boolean {
    return Function.prototype[Symbol.hasInstance].call(this === ModelDate ? HostDate : this, value);
  }

  constructor(...args: unknown[]) {
    const [first] = args;
    if (args.length === 0) super(now());
    else if (args.length > 1) super(HostDate.UTC(...(args as [number, number])));
    else super(typeof first === 'string' ? parse(first) : (first as number));
  }

  override getTimezoneOffset(): number {
    return 0;
  }

  override toDateString(): string {
    return this.toUTCString().replace(/^(\w+), (\d+) (\w+) (\S+).*/, '$1 $3 $2 $4');
  }

  override toTimeString(): string {
    return this.toUTCString().replace(/.* (\S+) GMT$/, '$1 GMT+0000 (Coordinated Universal Time)');
  }

  override toString(): string {
    return Number.isNaN(this.getTime()) ? 'Invalid Date' : `${this.toDateString()} ${this.toTimeString()}`;
  }
}

function defineMethod(name: string, value: unknown): void {
  if (value)
    Object.defineProperty(VirtualDate.prototype, name, { value, writable: true, configurable: true });
}

for (const unit of ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds']) {
  for (const verb of ['get', 'set'])
    defineMethod(verb + unit, Reflect.get(HostDate.prototype, `${verb}UTC${unit}`));
}

for (const name of ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString'] as const) {
  defineMethod(name, function (this: Date, locale: string = LOCALE, options?: object): string {
    return HostDate.prototype[name].call(this, locale, { timeZone: TIME_ZONE, ...options });
  });
}

/** `Date()` without `new` gives text, which a class cannot. */
export const ModelDate: unknown = new Proxy(VirtualDate, { apply: () => new VirtualDate().toString() });
defineMethod('constructor', ModelDate);

interface PerformanceEntry {
  readonly name: string;
  readonly entryType: 'mark' | 'measure';
  readonly startTime: number;
  readonly duration: number;
}

function entries(): { list: PerformanceEntry[] } {
  return { list: [] };
}

function markTime(name: string): number {
  const mark = machine
    .slot(entries)
    .list.findLast((entry) => entry.entryType === 'mark' && entry.name === name);
  if (!mark) throw new DOMException(`The "${name}" performance mark has not been set`, 'SyntaxError');
  return mark.startTime;
}

function record(entry: PerformanceEntry): PerformanceEntry {
  machine.slot(entries).list.push(entry);
  return entry;
}

function clearEntries(type: PerformanceEntry['entryType'], name?: string): void {
  const all = machine.slot(entries);
  all.list = all.list.filter(
    (entry) => entry.entryType !== type || (name !== undefined && entry.name !== name),
  );
}

/** The time for a stamp, which unlike a read by the program is never part of a busy-wait. */
export function timeStamp(): number {
  return START_UP_MILLISECONDS + machine.clock.now / MILLISECOND;
}

export const modelPerformance = {
  timeOrigin: EPOCH - START_UP_MILLISECONDS,
  now: (): number => uptimeMilliseconds('performance.now'),
  /** Marks are also the program's counters. */
  mark(label: unknown): PerformanceEntry {
    const name = String(label);
    machine.counters.set(name, (machine.counters.get(name) ?? 0) + 1);
    machine.narrator?.count(name);
    return record({ name, entryType: 'mark', startTime: timeStamp(), duration: 0 });
  },
  measure(name: string, from?: string | { start?: string; end?: string }, to?: string): PerformanceEntry {
    const { start, end } = typeof from === 'object' ? from : { start: from, end: to };
    const startTime = start === undefined ? 0 : markTime(start);
    return record({
      name,
      entryType: 'measure',
      startTime,
      duration: (end === undefined ? timeStamp() : markTime(end)) - startTime,
    });
  },
  getEntriesByName: (name: string): PerformanceEntry[] =>
    machine.slot(entries).list.filter((entry) => entry.name === name),
  getEntriesByType: (type: string): PerformanceEntry[] =>
    machine.slot(entries).list.filter((entry) => entry.entryType === type),
  clearMarks: (name?: string): void => clearEntries('mark', name),
  clearMeasures: (name?: string): void => clearEntries('measure', name),
};
