import type { Arrival } from '../../core/trace';
import type { Frame } from './call-stack';
import type { QueueName } from './event-loop';

export const QUEUES: Record<QueueName, { how: Arrival['how']; name: string; rule: string }> = {
  nextTick: {
    how: 'queued',
    name: 'the nextTick queue',
    rule: 'Node empties the nextTick queue before it starts on the microtasks.',
  },
  microtask: {
    how: 'microtask',
    name: 'the microtask queue',
    rule: 'Microtasks run in order once the stack is empty, and before any timer.',
  },
  immediate: {
    how: 'queued',
    name: 'the task queue',
    rule: 'Immediates run once in each turn of the event loop, after every microtask.',
  },
  timer: {
    how: 'timer',
    name: 'the timers',
    rule: 'A timer fires once it is due, the stack is empty and no microtask is left.',
  },
};

/** Starts a sentence. Only plain English is touched, since a name from the program must keep its case. */
export function capitalise(phrase: string): string {
  return /^(the|an?|it|nothing) /.test(phrase) ? phrase[0].toUpperCase() + phrase.slice(1) : phrase;
}

/** A frame's or a job's label inside a sentence: a name is set as code, and a description gets its article. */
export function mention(label: string): string {
  if (label.startsWith(RESUMING)) return `the ${RESUMING}${mention(label.slice(RESUMING.length))}`;
  if (label.endsWith(' callback')) return `the \`${label.replace(' ', '` ')}`;
  return label.includes(' ') && !label.endsWith(')') ? `the ${label}` : `\`${label}\``;
}

/** Starts the label of the job that resumes a suspended call. */
export const RESUMING = 'rest of ';

const FRAMES_SEARCHED = 16;

/** A sentence, if a listener has called back into a function that is still raising its event. */
export function findReentry(frame: Frame): string | null {
  let raising: Frame | null = null;
  let below = frame.caller;
  for (let searched = 0; below && searched < FRAMES_SEARCHED; below = below.caller, searched++) {
    if (!below.site) raising = below;
    else if (below.site === frame.site && raising) {
      return `${capitalise(mention(frame.label))} is entered again while its earlier call is still inside ${mention(raising.label)}.`;
    }
  }
  return null;
}
