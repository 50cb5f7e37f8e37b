import type { Diagnosis, DiagnosisDetail } from '../../core/diagnosis';
import { limitReached } from '../../core/limits';
import { RESERVED_PREFIX, withoutHooks, type CodePoint } from '../image';
import { innermostPoint, stackLines, type Frame, type Whereabouts } from '../kernel/call-stack';
import { RESUMES } from '../kernel/job';
import { MOST_HOST_DEPTH, type Machine } from '../kernel/machine';
import { isObject } from '../kernel/values';
import { capitalise, findReentry, mention } from '../kernel/wording';
import { inspect, inspectError } from '../node/inspect';
import { promisePhrase } from '../promises/naming';
import type { PromiseRecord, Reaction } from '../promises/record';

const STACK_LINES = 10;
/** What V8 throws at a value that it cannot hold, all of which are larger than the limit of memory. */
const TOO_LARGE = /^(Invalid string length|Maximum BigInt size exceeded)$/;
const OVERFLOW = 'Maximum call stack size exceeded';

/** Which count of frames ran out. */
type Frames = 'host' | 'all';

/** Promises can wait for one another in a circle. */
const MOST_LINKS = 4 * STACK_LINES;

/** V8 goes on from an async call to the calls that await it, for as long as each promise has one reaction. */
function awaitsOf(promise: PromiseRecord | null): Reaction[] {
  const links: Reaction[] = [];
  for (
    let next = promise;
    next?.reactions.length === 1 && links.length < MOST_LINKS;
    next = next.reactions[0].feeds
  ) {
    links.push(next.reactions[0]);
  }
  return links.filter(({ callback }) => callback === RESUMES);
}

/** Remembers where each thrown value first appeared, in terms of the source and not of the host. */
export class ErrorOrigins {
  private origins: WeakMap<object, Whereabouts> | null = null;
  private lastPrimitive: { readonly value: unknown; readonly origin: Whereabouts } | null = null;
  private overflowed: Frames | null = null;

  constructor(private readonly machine: Machine) {}

  note(error: unknown): void {
    if (this.originOf(error)) return;
    const origin = this.machine.here();
    if (!isObject(error)) {
      this.lastPrimitive = { value: error, origin };
      return;
    }
    (this.origins ??= new WeakMap()).set(error, origin);
    if (!(error instanceof Error)) return;
    const message: unknown = Object.getOwnPropertyDescriptor(error, 'message')?.value;
    if (typeof message === 'string' && message.includes(RESERVED_PREFIX))
      error.message = withoutHooks(message);
    this.writeStack(error, origin);
  }

  stackOverflow(): RangeError {
    this.overflowed = (this.machine.frame?.hostDepth ?? 0) >= MOST_HOST_DEPTH ? 'host' : 'all';
    return new RangeError(OVERFLOW);
  }

  /** `rejected` is the promise that nobody handled, if that is how the error ended the program. */
  explain(error: unknown, rejected: PromiseRecord | null, fallback: Whereabouts | null): Diagnosis {
    const { machine } = this;
    const origin =
      (isObject(error) ? this.originOf(error) : (fallback ?? this.originOf(error))) ?? machine.here();
    const name = error instanceof Error ? String(error.name) : null;
    const message = error instanceof Error ? String(error.message) : '';
    const details = this.stackDetails(origin);
    if (name === 'RangeError' && message === OVERFLOW) return { ...this.overflow(origin), details };
    if (name === 'RangeError' && TOO_LARGE.test(message))
      return {
        ...limitReached('memory', machine.blame(origin), `Node throws RangeError: ${message}.`),
        details,
      };
    if (name === 'AssertionError') {
      const point = innermostPoint(origin, machine.image.points, 'learner', 'scenario');
      return {
        kind: 'expectation',
        code: null,
        message,
        at: point?.at ?? null,
        details: details.length > 1 ? details : [],
      };
    }
    const what = name === null ? inspect(error) : message ? `${name}: ${message}` : name;
    const at = machine.blame(origin);
    if (!rejected) return { kind: 'exception', code: name, message: `Uncaught ${what}`, at, details };
    const text = `${capitalise(promisePhrase(rejected))} was rejected, and nothing was awaiting it or had a catch on it.`;
    const made = machine.image.points[rejected.point];
    const learnerAt =
      innermostPoint(origin, machine.image.points, 'learner')?.at ?? (made.role === 'learner' ? made.at : at);
    return {
      kind: 'exception',
      code: name,
      message: `Unhandled rejection: ${what.replace(/\.?$/, '.')} ${text}`,
      at: learnerAt,
      details: [{ text: 'The rejected promise comes from here.', at: made.at }, ...details],
    };
  }

  private originOf(error: unknown): Whereabouts | undefined {
    if (isObject(error)) return this.origins?.get(error);
    return this.lastPrimitive && Object.is(this.lastPrimitive.value, error)
      ? this.lastPrimitive.origin
      : undefined;
  }

  private overflow(origin: Whereabouts): Diagnosis {
    const advice = `Node throws RangeError: ${OVERFLOW}. Look for recursion that never stops.`;
    const diagnosis = limitReached('callDepth', this.machine.blame(origin), advice);
    if (this.overflowed === 'all') return diagnosis;
    const most = this.overflowed ? `${MOST_HOST_DEPTH.toLocaleString('en-US')} ` : '';
    return {
      ...diagnosis,
      message: `The program reached the limit of ${most}calls nested through callbacks. ${advice}`,
    };
  }

  private stackDetails(origin: Whereabouts): DiagnosisDetail[] {
    const details: DiagnosisDetail[] = [];
    for (const { frame, point } of stackLines(origin, this.machine.image.points)) {
      if (details.length === STACK_LINES) break;
      if (frame.site?.role === 'prop') continue;
      const text = frame.site
        ? (findReentry(frame) ?? `In ${mention(frame.label)}.`)
        : `Inside ${mention(frame.label)}, which runs its listeners before it returns.`;
      if (!details.some((known) => known.text === text && known.at === point.at))
        details.push({ text, at: point.at });
    }
    return details;
  }

  private writeStack(error: Error, origin: Whereabouts): void {
    const { points } = this.machine.image;
    const lines: string[] = [];
    const add = (label: string, { at }: CodePoint): number =>
      lines.push(`\n    at ${label} (${at.file}:${at.line})`);
    let outermost: Frame | null = null;
    for (const { frame, point } of stackLines(origin, points)) {
      if (lines.length === STACK_LINES) break;
      if (frame.site) add(frame.label, point);
      outermost = frame;
    }
    const awaits = awaitsOf(outermost?.coroutine?.promise ?? null).slice(0, STACK_LINES - lines.length);
    for (const { party, point } of awaits) add(`async ${party}`, points[point]);
    const stack = inspectError(error) + lines.join('');
    Reflect.defineProperty(error, 'stack', { value: stack, writable: true, configurable: true });
  }
}
