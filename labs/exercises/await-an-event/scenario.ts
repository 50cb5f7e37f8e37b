import { EventEmitter, getEventListeners } from 'node:events';
import { currentPosition } from './position.ts';
import { between, shuffled, usuallyBetween } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, untilIdle, type Outcome } from './observe.ts';

const AT_ONCE = 0;
let next: { after: number; respond: () => void }[] = [];
let requests = 0;
const gps = Object.assign(new EventEmitter<{ position: [position: string]; error: [error: Error] }>(), {
  locate(): void {
    const { after, respond } = next[requests++] ?? { after: AT_ONCE, respond() {} };
    if (after === AT_ONCE) respond();
    else setTimeout(respond, after);
  },
});
const app = new AbortController();

// The GPS knows at once, or later. Now and then it takes seconds.
await expectPosition(AT_ONCE);
gps.on('position', updateMap); // From here on, another part of the app listens too.
app.signal.addEventListener('abort', updateMap);
await expectPosition(usuallyBetween(20, 40, 3000));
await expectFailure(30);
gps.on('error', updateMap);
await expectFailure(AT_ONCE);

// Indoors, the user gives up. Then the same signal is used again.
const gaveUp = new Error('Gave up');
const user = new AbortController();
next = [{ after: 30, respond: () => user.abort(gaveUp) }];
expectAborted((await ask([user.signal]))[0], 'was aborted');
next = [];
expectAborted((await ask([user.signal]))[0], 'was already aborted');

// Two callers wait together, and one of them gives up before the position comes.
const impatient = new AbortController();
const signals = shuffled([impatient.signal, app.signal]);
next = [
  { after: 20, respond: () => impatient.abort(gaveUp) },
  { after: 60, respond: () => gps.emit('position', '90 N') },
];
const together = await ask(signals);
expectAborted(together[signals.indexOf(impatient.signal)], 'was aborted');
const patient = together[signals.indexOf(app.signal)];
expect(patient.value === '90 N', `One call was aborted, and another beside it ${fate(patient)}.`);

async function expectPosition(after: number): Promise<void> {
  const position = `${between(1, 89)} N`;
  next = [{ after, respond: () => gps.emit('position', position) }];
  const [outcome] = await ask([app.signal]);
  expect(
    outcome.state === 'fulfilled',
    `The GPS reported a position, but the call missed it and ${fate(outcome)}.`,
  );
  expect(outcome.value === position, `The GPS reported ${position}, but the call gave something else.`);
  console.log(position);
}

async function expectFailure(after: number): Promise<void> {
  const error = new Error('No satellites');
  next = [{ after, respond: () => gps.emit('error', error) }];
  const [outcome] = await ask([app.signal]);
  expect(
    failedWith(outcome, error),
    `The GPS raised an error, but the call did not reject with it: it ${fate(outcome)}.`,
  );
}

function expectAborted(outcome: Outcome, when: string): void {
  expect(
    failedWith(outcome, gaveUp),
    `The signal ${when}, but the call did not reject with its reason: it ${fate(outcome)}.`,
  );
}

/** Makes a call with each signal, and sees what the calls leave behind. */
async function ask(signals: AbortSignal[]): Promise<Outcome[]> {
  const before = listeners(signals);
  requests = 0;
  const outcomes = signals.map((signal) => track(currentPosition(gps, signal)));
  await untilIdle();
  expect(
    requests === next.length,
    next.length > 0
      ? `locate was called ${requests} times, where the calls needed ${next.length}.`
      : 'The signal was already aborted, but locate was still called.',
  );
  if (outcomes.some(({ state }) => state === 'pending')) return outcomes;
  for (const [event, attached] of Object.entries(listeners(signals))) {
    expect(
      attached.includes(updateMap) === before[event].includes(updateMap),
      "The map's own listener was removed.",
    );
    expect(
      attached.length === before[event].length,
      `The call is over, but its '${event}' listener is still attached.`,
    );
  }
  return outcomes;
}

function listeners(signals: AbortSignal[]): Record<string, unknown[]> {
  const abort = signals.flatMap((signal) => getEventListeners(signal, 'abort'));
  return { position: gps.listeners('position'), error: gps.listeners('error'), abort };
}

function updateMap(): void {}
