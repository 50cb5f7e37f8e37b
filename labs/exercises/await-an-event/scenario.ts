import { EventEmitter, getEventListeners } from 'node:events';
import { currentPosition } from './position.ts';
import { between } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, untilIdle, type Outcome } from './observe.ts';

type When = 'at once' | 'later';

let next: { when: When; respond: () => void };
let requests = 0;
const gps = Object.assign(new EventEmitter<{ position: [position: string]; error: [error: Error] }>(), {
  locate(): void {
    requests++;
    if (next.when === 'at once') next.respond();
    else setTimeout(next.respond, between(20, 40));
  },
});
const app = new AbortController();

// The GPS knows at once, or a little later.
await expectPosition('at once');
gps.on('position', updateMap); // From here on, another part of the app listens too.
await expectPosition('later');
await expectFailure('later');
gps.on('error', updateMap);
await expectFailure('at once');

// Indoors, the user gives up. Then the same signal is used again.
const gaveUp = new Error('Gave up');
const abandoned = await ask('later', () => app.abort(gaveUp));
expect(
  failedWith(abandoned, gaveUp),
  `The signal was aborted, but the call did not reject with its reason: it ${fate(abandoned)}.`,
);
const tooLate = await ask('later', () => {}, 0);
expect(
  failedWith(tooLate, gaveUp),
  `The signal was already aborted, but the call did not reject with its reason: it ${fate(tooLate)}.`,
);

async function expectPosition(when: When): Promise<void> {
  const position = `${between(1, 89)} N`;
  const outcome = await ask(when, () => gps.emit('position', position));
  expect(
    outcome.state === 'fulfilled',
    `The GPS reported a position, but the call missed it and ${fate(outcome)}.`,
  );
  expect(outcome.value === position, `The GPS reported ${position}, but the call gave something else.`);
  console.log(position);
}

async function expectFailure(when: When): Promise<void> {
  const error = new Error('No satellites');
  const outcome = await ask(when, () => gps.emit('error', error));
  expect(
    failedWith(outcome, error),
    `The GPS raised an error, but the call did not reject with it: it ${fate(outcome)}.`,
  );
}

async function ask(when: When, respond: () => void, allowedRequests = 1): Promise<Outcome> {
  const others = gps.listenerCount('position', updateMap);
  const othersOnError = gps.listenerCount('error', updateMap);
  next = { when, respond };
  requests = 0;
  const outcome = track(currentPosition(gps, app.signal));
  await untilIdle();
  expect(
    requests === allowedRequests,
    allowedRequests
      ? `locate was called ${requests} times for one position.`
      : 'The signal was already aborted, but locate was still called.',
  );
  if (outcome.state === 'pending') return outcome;
  expect(
    gps.listenerCount('position', updateMap) === others &&
      gps.listenerCount('error', updateMap) === othersOnError,
    "The map's own listener was removed.",
  );
  expect(
    gps.listenerCount('position') === others,
    "The call is over, but its 'position' listener is still attached.",
  );
  expect(
    gps.listenerCount('error') === othersOnError,
    "The call is over, but its 'error' listener is still attached.",
  );
  expect(
    getEventListeners(app.signal, 'abort').length === 0,
    "The call is over, but its 'abort' listener is still attached.",
  );
  return outcome;
}

function updateMap(): void {}
