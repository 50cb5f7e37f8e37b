import type { Diagnosis } from '../../core/diagnosis';
import type { Whereabouts } from '../kernel/call-stack';
import { lineOf } from '../kernel/job';
import type { Machine } from '../kernel/machine';
import type { Timer } from '../kernel/timer';
import { capitalise } from '../kernel/wording';
import { listenerTables, type Listener } from '../node/listeners';
import { promisePhrase } from '../promises/naming';
import type { PromiseRecord } from '../promises/record';

/** Finds timers and listeners that outlived the operation they served. */
export class LeakWatch {
  /** What the running timer's callback has done: things that can reach nobody, and things that can. */
  private futile = false;
  private effective = false;
  private abortedSignal: object | null = null;
  /** An abort that no listener heard still counts if the program later looks at the signal. */
  private staleTimers: { readonly timer: Timer; readonly signal: object | null }[] = [];

  constructor(private readonly machine: Machine) {}

  timerBegan(): void {
    this.futile = this.effective = false;
    this.abortedSignal = null;
  }

  noteEffect(): void {
    this.effective = true;
  }

  noteSettling(promise: PromiseRecord, alreadyResolved: boolean): void {
    if (alreadyResolved || promise.ignored) this.futile = true;
    else this.effective = true;
  }

  noteUnheardAbort(signal: object): void {
    this.futile = true;
    this.abortedSignal = signal;
  }

  noteAbortSeen(signal: object): void {
    if (this.staleTimers.length > 0)
      this.staleTimers = this.staleTimers.filter((stale) => stale.signal !== signal);
  }

  timerEnded(timer: Timer): void {
    if (!this.futile || this.effective || !timer.refed || timer.timesFired > 1) return;
    if (this.machine.image.points[timer.point].role !== 'learner') return;
    this.staleTimers.push({ timer, signal: this.abortedSignal });
  }

  report(): Diagnosis[] {
    const listeners = [...this.machine.slot(listenerTables).values()].flatMap((table) =>
      [...table].flatMap(([event, attached]) => this.listenerLeaks(event, attached)),
    );
    const timers = groupByPoint(this.staleTimers.map(({ timer }) => timer.origin)).map((origins) => {
      const timer = this.staleTimers.find((stale) => stale.timer.origin === origins[0])?.timer as Timer;
      const times = origins.length > 1 ? ` This happened ${origins.length} times.` : '';
      const message =
        `${capitalise(timer.describe())} was left running after the operation it served was over, ` +
        `and kept the process alive until it fired for nothing.${times}`;
      return this.leak('timer', message, origins[0]);
    });
    const seen = new Set<string>();
    return [...timers, ...listeners].filter(({ message }) => !seen.has(message) && seen.add(message));
  }

  /** One leftover listener on a short-lived emitter is harmless, so it must pile up or be called to count. */
  private listenerLeaks(event: unknown, attached: readonly Listener[]): Diagnosis[] {
    const stale = attached.filter(
      ({ operation, point }) =>
        operation && operation.state !== 'pending' && this.machine.image.points[point].role === 'learner',
    );
    return groupByPoint(stale).flatMap((listeners) => {
      const [first] = listeners;
      if (listeners.length === 1 && !first.calledLate) return [];
      for (const { subject } of listeners) this.machine.narrator?.listenerEnded(subject, 'leaked');
      const harm =
        listeners.length > 1 ? `${listeners.length} of them have piled up.` : 'Later events still call it.';
      const message =
        `The '${String(event)}' listener added on ${lineOf(first.point)} is still attached after ` +
        `${promisePhrase(first.operation as PromiseRecord)} has settled. ${harm}`;
      return [this.leak('listener', message, first)];
    });
  }

  private leak(code: 'timer' | 'listener', message: string, where: Whereabouts): Diagnosis {
    return { kind: 'leak', code, message, at: this.machine.blame(where), details: [] };
  }
}

function groupByPoint<T extends Whereabouts>(items: readonly T[]): T[][] {
  const groups = new Map<number, T[]>();
  for (const item of items) {
    if (!groups.get(item.point)?.push(item)) groups.set(item.point, [item]);
  }
  return [...groups.values()];
}
