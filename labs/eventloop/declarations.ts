const EMITTER = `
declare module 'node:events' {
  type EventMap<Events> = Record<keyof Events, any[]>;
  type Listener<Args extends any[]> = (...args: Args) => void;
  /** Calls its listeners synchronously, in the order in which they were added. */
  class EventEmitter<Events extends EventMap<Events> = Record<string | symbol, any[]>> {
    constructor(options?: { captureRejections?: boolean });
    static defaultMaxListeners: number;
    on<K extends keyof Events>(event: K, listener: Listener<Events[K]>): this;
    addListener<K extends keyof Events>(event: K, listener: Listener<Events[K]>): this;
    /** Adds a listener that is removed just before its first call. */
    once<K extends keyof Events>(event: K, listener: Listener<Events[K]>): this;
    prependListener<K extends keyof Events>(event: K, listener: Listener<Events[K]>): this;
    prependOnceListener<K extends keyof Events>(event: K, listener: Listener<Events[K]>): this;
    off<K extends keyof Events>(event: K, listener: Listener<Events[K]>): this;
    removeListener<K extends keyof Events>(event: K, listener: Listener<Events[K]>): this;
    removeAllListeners(event?: keyof Events): this;
    /** Runs every listener before it returns. An 'error' with no listener is thrown. */
    emit<K extends keyof Events>(event: K, ...args: Events[K]): boolean;
    listeners<K extends keyof Events>(event: K): Listener<Events[K]>[];
    rawListeners<K extends keyof Events>(event: K): Listener<Events[K]>[];
    listenerCount(event: keyof Events, listener?: Function): number;
    eventNames(): (keyof Events)[];
    setMaxListeners(most: number): this;
    getMaxListeners(): number;
  }
  namespace EventEmitter {
    type Source = EventEmitter<any> | EventTarget;
    export { EventEmitter };
    /** The arguments of the next such event. Rejects on 'error' or when the signal aborts. */
    export function once(source: Source, event: string | symbol, options?: { signal?: AbortSignal }): Promise<any[]>;
    /** The arguments of every such event, buffered until they are read. */
    export function on(source: Source, event: string | symbol, options?: { signal?: AbortSignal; close?: string[] }): AsyncIterableIterator<any[]>;
    export function addAbortListener(signal: AbortSignal, listener: (event: Event) => void): Disposable;
    export function getEventListeners(source: Source, event: string | symbol): Function[];
    export function listenerCount(source: Source, event: string | symbol): number;
    export function setMaxListeners(most: number, ...sources: Source[]): void;
    export const errorMonitor: unique symbol;
    export const captureRejectionSymbol: unique symbol;
  }
  export = EventEmitter;
}`;

const TIMERS = `
declare namespace NodeJS {
  interface Timeout extends Disposable {
    ref(): this;
    /** Lets the process exit while this timer is still pending. */
    unref(): this;
    hasRef(): boolean;
    /** Starts the delay again from now. */
    refresh(): this;
    close(): this;
    [Symbol.toPrimitive](): number;
  }
  interface Immediate extends Disposable {
    ref(): this;
    unref(): this;
    hasRef(): boolean;
  }
}
/** Runs the callback as a task, no sooner than the delay, which is at least 1 ms. */
declare function setTimeout<Args extends any[]>(callback: (...args: Args) => void, delay?: number, ...args: Args): NodeJS.Timeout;
declare function setTimeout(callback: (value: void) => void, delay?: number): NodeJS.Timeout;
declare function setInterval<Args extends any[]>(callback: (...args: Args) => void, delay?: number, ...args: Args): NodeJS.Timeout;
/** Runs the callback as a task, in the next check phase of the event loop. */
declare function setImmediate<Args extends any[]>(callback: (...args: Args) => void, ...args: Args): NodeJS.Immediate;
declare function setImmediate(callback: (value: void) => void): NodeJS.Immediate;
declare function clearTimeout(timer: NodeJS.Timeout | number | string | undefined): void;
declare function clearInterval(timer: NodeJS.Timeout | number | string | undefined): void;
declare function clearImmediate(immediate: NodeJS.Immediate | undefined): void;
/** Runs the callback once the stack is empty, before any timer. */
declare function queueMicrotask(callback: () => void): void;
declare module 'node:timers' {
  const timers: Pick<typeof globalThis, 'setTimeout' | 'setInterval' | 'setImmediate' | 'clearTimeout' | 'clearInterval' | 'clearImmediate'>;
  export = timers;
}
declare module 'node:timers/promises' {
  interface TimerOptions { signal?: AbortSignal; ref?: boolean }
  export function setTimeout<T = void>(delay?: number, value?: T, options?: TimerOptions): Promise<T>;
  export function setImmediate<T = void>(value?: T, options?: TimerOptions): Promise<T>;
  export function setInterval<T = void>(delay?: number, value?: T, options?: TimerOptions): AsyncIterableIterator<T>;
  export const scheduler: { wait(delay: number, options?: TimerOptions): Promise<void>; yield(): Promise<void> };
}`;

const EVENT_TARGETS = `
interface EventInit { bubbles?: boolean; cancelable?: boolean; composed?: boolean }
declare class Event {
  constructor(type: string, init?: EventInit);
  readonly type: string;
  readonly timeStamp: number;
  readonly target: EventTarget | null;
  readonly currentTarget: EventTarget | null;
  readonly eventPhase: number;
  readonly bubbles: boolean;
  readonly composed: boolean;
  readonly cancelable: boolean;
  readonly defaultPrevented: boolean;
  preventDefault(): void;
  stopPropagation(): void;
  stopImmediatePropagation(): void;
}
declare class CustomEvent<T = any> extends Event {
  constructor(type: string, init?: EventInit & { detail?: T });
  readonly detail: T;
}
type EventListener = ((event: Event) => void) | { handleEvent(event: Event): void };
declare class EventTarget {
  addEventListener(type: string, listener: EventListener, options?: { once?: boolean; capture?: boolean; signal?: AbortSignal } | boolean): void;
  removeEventListener(type: string, listener: EventListener, options?: { capture?: boolean }): void;
  /** Runs every listener before it returns. */
  dispatchEvent(event: Event): boolean;
}
declare class AbortSignal extends EventTarget {
  private constructor();
  static abort(reason?: any): AbortSignal;
  /** Aborts with a TimeoutError after the delay. Its timer does not keep the process alive. */
  static timeout(delay: number): AbortSignal;
  /** Aborts as soon as any of these does. */
  static any(signals: Iterable<AbortSignal>): AbortSignal;
  readonly aborted: boolean;
  readonly reason: any;
  onabort: ((event: Event) => void) | null;
  throwIfAborted(): void;
}
declare class AbortController {
  readonly signal: AbortSignal;
  /** Runs the signal's listeners before it returns. Only the first call counts. */
  abort(reason?: any): void;
}
declare class DOMException extends Error {
  constructor(message?: string, name?: string | { name?: string; cause?: unknown });
  readonly code: number;
}`;

const PROCESS = `
type NodeEventEmitter = import('node:events').EventEmitter;
declare namespace NodeJS {
  interface WriteStream { isTTY?: boolean; write(text: string, done?: () => void): boolean }
  interface Process extends NodeEventEmitter {
    env: Record<string, string | undefined>;
    argv: string[];
    version: string;
    versions: { node: string };
    platform: string;
    pid: number;
    exitCode: number | undefined;
    stdout: WriteStream;
    stderr: WriteStream;
    hrtime: { (since?: [number, number]): [number, number]; bigint(): bigint };
    uptime(): number;
    emitWarning(warning: string | Error, type?: string | { type?: string; code?: string }, code?: string): void;
    /** Runs the callback when the current task ends, ahead of the microtasks that it queued. */
    nextTick<Args extends any[]>(callback: (...args: Args) => void, ...args: Args): void;
    nextTick(callback: (value: void) => void): void;
    exit(code?: number): never;
  }
}
declare var process: NodeJS.Process;
declare var global: typeof globalThis;
declare module 'node:process' { export = process; }
interface PerformanceEntry { name: string; entryType: string; startTime: number; duration: number }
interface Performance {
  readonly timeOrigin: number;
  now(): number;
  /** Also counts one for the timeline's counter of this name. */
  mark(name: string): PerformanceEntry;
  measure(name: string, start?: string | { start?: string; end?: string }, end?: string): PerformanceEntry;
  getEntriesByName(name: string): PerformanceEntry[];
  getEntriesByType(type: string): PerformanceEntry[];
  clearMarks(name?: string): void;
  clearMeasures(name?: string): void;
}
declare var performance: Performance;
declare module 'node:perf_hooks' { export const performance: Performance; }
interface Console {
  log(...values: any[]): void;
  info(...values: any[]): void;
  debug(...values: any[]): void;
  error(...values: any[]): void;
  warn(...values: any[]): void;
  trace(...values: any[]): void;
  dir(value: unknown, options?: { depth?: number | null }): void;
  table(rows: unknown, columns?: string[]): void;
  assert(condition: unknown, ...values: any[]): void;
  clear(): void;
  group(...label: any[]): void;
  groupCollapsed(...label: any[]): void;
  groupEnd(): void;
  count(label?: string): void;
  countReset(label?: string): void;
  time(label?: string): void;
  timeLog(label?: string, ...values: any[]): void;
  timeEnd(label?: string): void;
}
declare var console: Console;`;

const ASSERT_AND_UTIL = `
declare module 'node:assert' {
  function assert(value: unknown, message?: string | Error): asserts value;
  namespace assert {
    type Comparison = (actual: unknown, expected: unknown, message?: string | Error) => void;
    class AssertionError extends Error {
      constructor(options: { message?: string; actual?: unknown; expected?: unknown; operator?: string });
      code: string;
      actual: unknown;
      expected: unknown;
      operator: string;
    }
    function ok(value: unknown, message?: string | Error): asserts value;
    function fail(message?: string | Error): never;
    function ifError(value: unknown): void;
    const equal: Comparison, notEqual: Comparison, strictEqual: Comparison, notStrictEqual: Comparison;
    const deepEqual: Comparison, notDeepEqual: Comparison, deepStrictEqual: Comparison, notDeepStrictEqual: Comparison;
    const match: Comparison, doesNotMatch: Comparison;
    function throws(action: () => unknown, expected?: unknown, message?: string): void;
    function doesNotThrow(action: () => unknown): void;
    function rejects(action: Promise<unknown> | (() => Promise<unknown>), expected?: unknown, message?: string): Promise<void>;
    function doesNotReject(action: Promise<unknown> | (() => Promise<unknown>)): Promise<void>;
    const strict: typeof assert;
  }
  export = assert;
}
declare module 'node:assert/strict' { import assert = require('node:assert'); export = assert; }
declare module 'node:util' {
  export function format(...values: any[]): string;
  export const inspect: {
    (value: unknown, options?: { depth?: number | null; breakLength?: number; compact?: boolean | number; sorted?: boolean }): string;
    readonly custom: unique symbol;
  };
  export const promisify: {
    <Args extends any[], T = void>(original: (...args: [...Args, (error: any, value: T) => void]) => unknown): (...args: Args) => Promise<T>;
    (original: Function): (...args: any[]) => Promise<any>;
    readonly custom: unique symbol;
  };
  export function callbackify<Args extends any[], T>(original: (...args: Args) => Promise<T>): (...args: [...Args, (error: any, value: T) => void]) => void;
  export function inherits(derived: Function, base: Function): void;
  export const types: { isPromise(value: unknown): value is Promise<unknown>; isAsyncFunction(value: unknown): boolean };
  export function isDeepStrictEqual(actual: unknown, expected: unknown): boolean;
}`;

const CONTEXT_AND_RANDOM = `
declare module 'node:async_hooks' {
  /** A value that follows one piece of work through its awaits, timers and callbacks. */
  export class AsyncLocalStorage<T> {
    constructor(options?: { defaultValue?: T; name?: string });
    static bind<F extends Function>(callback: F): F;
    static snapshot(): <R, Args extends any[]>(callback: (...args: Args) => R, ...args: Args) => R;
    readonly name: string;
    getStore(): T | undefined;
    run<R, Args extends any[]>(store: T, callback: (...args: Args) => R, ...args: Args): R;
    exit<R, Args extends any[]>(callback: (...args: Args) => R, ...args: Args): R;
    /** Sets the store for the rest of this synchronous run, the caller's part included. */
    enterWith(store: T): void;
    disable(): void;
  }
  export class AsyncResource {
    constructor(type: string);
    static bind<F extends Function>(callback: F, type?: string, receiver?: unknown): F;
    bind<F extends Function>(callback: F, receiver?: unknown): F;
    runInAsyncScope<R>(callback: (...args: any[]) => R, receiver?: unknown, ...args: any[]): R;
    emitDestroy(): this;
  }
}
declare module 'node:crypto' {
  export function randomUUID(): string;
  export function randomInt(max: number): number;
  export function randomInt(min: number, max: number): number;
}
declare var crypto: { randomUUID(): string };`;

const TEXT = `
interface ErrorConstructor { captureStackTrace(target: object, above?: Function): void; stackTraceLimit: number }
declare function structuredClone<T>(value: T): T;
declare function atob(text: string): string;
declare function btoa(text: string): string;
declare class TextEncoder { encode(text?: string): Uint8Array }
declare class TextDecoder { decode(bytes?: ArrayBufferView | ArrayBuffer, options?: { stream?: boolean }): string }
declare class URLSearchParams {
  constructor(init?: string | Record<string, string> | [string, string][]);
  get(name: string): string | null;
  getAll(name: string): string[];
  has(name: string): boolean;
  set(name: string, value: string): void;
  append(name: string, value: string): void;
  delete(name: string): void;
  [Symbol.iterator](): IterableIterator<[string, string]>;
}
declare class URL {
  constructor(url: string | URL, base?: string | URL);
  href: string; protocol: string; host: string; hostname: string; port: string; pathname: string; search: string; hash: string;
  readonly origin: string;
  readonly searchParams: URLSearchParams;
}`;

const UNPREFIXED = [
  'assert',
  'assert/strict',
  'async_hooks',
  'crypto',
  'events',
  'perf_hooks',
  'process',
  'timers',
  'timers/promises',
  'util',
]
  .map((name) => `declare module '${name}' { import module = require('node:${name}'); export = module; }`)
  .join('\n');

/** The part of Node that the model has, as an ambient declaration file. It goes with `lib: ['esnext']` and no DOM. */
export const NODE_DECLARATIONS = [
  TIMERS,
  EVENT_TARGETS,
  EMITTER,
  PROCESS,
  ASSERT_AND_UTIL,
  CONTEXT_AND_RANDOM,
  TEXT,
  UNPREFIXED,
].join('\n');
