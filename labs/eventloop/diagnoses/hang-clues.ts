import type { DiagnosisDetail } from '../../core/diagnosis';
import { machine } from '../kernel/current';
import { capitalise } from '../kernel/wording';
import { listenerTables, unheardEvents, type Listener } from '../node/listeners';
import type { PromiseRecord } from '../promises/record';

function serves({ operation, point }: Listener, promise: PromiseRecord): boolean {
  return operation === promise || (promise.maker === 'event' && point === promise.point);
}

/** Events that the promise is listening for, and that came before it was. */
function missedEvents(promise: PromiseRecord): DiagnosisDetail[] {
  return [...machine.slot(unheardEvents)].flatMap(([target, events]) =>
    [...events].flatMap(([event, raised]) => {
      const listeners = machine.slot(listenerTables).get(target)?.get(event) ?? [];
      if (!listeners.some((listener) => serves(listener, promise))) return [];
      const text = `The '${String(event)}' event was raised here before the listener was added, and is not raised again.`;
      return [{ text, at: machine.blame(raised) }];
    }),
  );
}

/** Any timer that outlasts the event loop is one that does not keep it alive. */
function abandonedTimer(): DiagnosisDetail[] {
  const timer = machine.timers.earliest;
  if (!timer) return [];
  const why =
    timer.api === 'AbortSignal.timeout'
      ? '`AbortSignal.timeout` does not keep'
      : 'after `unref` it does not keep';
  const text = `${capitalise(timer.describe())} has yet to fire, but ${why} the process alive.`;
  return [{ text, at: machine.blame(timer.origin) }];
}

/** What the run shows of why a promise was left pending. */
export function hangClues(promise: PromiseRecord): DiagnosisDetail[] {
  return [...missedEvents(promise), ...abandonedTimer()];
}
