import type { SourcePosition, SourceRole } from '../core/source';

/** A place in the source at which a running program can stand. Compiled code names it by index. */
export interface CodePoint {
  readonly at: SourcePosition;
  readonly role: SourceRole;
  /** The variable that receives what is made here, which lends a promise its name. */
  readonly target: string | null;
  /** Decides whether a loop goes on, so reading the clock here again and again is a busy-wait. */
  readonly controlsLoop: boolean;
  /** Inside a `while`, `for (;;)` or `for await`, where a service waits for its next piece of work. */
  readonly inOpenLoop: boolean;
}

/** A function as written. Compiled code names it by index. */
export interface FunctionSite {
  /** For people: `Store.set`, `setTimeout callback`. */
  readonly label: string;
  /** What calls to it are spelled with; null if it is anonymous. */
  readonly name: string | null;
  readonly kind: 'plain' | 'async' | 'asyncGenerator' | 'module';
  readonly point: number;
  readonly role: SourceRole;
}

/** Compiled code's own names start with this, and a program's may not. */
export const RESERVED_PREFIX = '$aw_';
export const HOOKS = `${RESERVED_PREFIX}hooks`;

/** The host quotes compiled code in some error messages. This takes the hooks back out. */
export function withoutHooks(message: string): string {
  return message
    .replaceAll(`${HOOKS}.scope.`, '')
    .replace(/\$aw_[\w.]+(\(\.\.\.\))?/g, '(intermediate value)');
}

export const EXECUTOR_LABEL = 'Promise executor';

/** The body of an async or recursive function, lowered to a generator that the model drives. */
export type Routine<Result = unknown> = Generator<unknown, Result, unknown>;
export type Body = (this: unknown, ...args: never[]) => Routine;

/** Each export is read through a function, so that a binding stays live. */
export type Exports = Readonly<Record<string, () => unknown>>;

export interface ModuleImage {
  readonly site: number;
  /** What it imports: an index into `ProgramImage.modules`, or the name of one of Node's modules. */
  readonly requests: readonly (number | string)[];
  readonly awaits: boolean;
  readonly body: (publish: (exports: Exports) => void, ...imports: Exports[]) => Routine;
}

/** All that the model knows of a compiled program. */
export interface ProgramImage {
  /** In order of evaluation, so the entry point is last. */
  readonly modules: readonly ModuleImage[];
  readonly points: readonly CodePoint[];
  readonly sites: readonly FunctionSite[];
  /** Every identifier and property name in the source. */
  readonly names: ReadonlySet<string>;
}

/** A comment that opens each compiled function's parameters, by which a function value is traced to its site. */
export function siteMarker(site: number): string {
  return `/*@${site}*/`;
}

const functionText = Function.prototype.toString;

export function markedSite(callback: unknown): number | null {
  if (typeof callback !== 'function') return null;
  const text = functionText.call(callback);
  const marker = /^class\b/.test(text) ? null : /\/\*@(\d+)\*\//.exec(text);
  return marker && Number(marker[1]);
}
