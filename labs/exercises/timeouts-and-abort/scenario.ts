import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { withTimeout } from './with-timeout.ts';
import { between, usuallyBetween } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, untilIdle, type Outcome } from './observe.ts';

interface Call {
  outcome: Outcome;
  searching: boolean;
  took: number;
}

const GENEROUS = 30_000;
const app = new AbortController();
let lastEnding = 0;

// Too slow.
await expectTimeout(usuallyBetween(20, 150, 2000));
await expectNothingLeft();

// Two searches end in time, with a result and with an error, while one beside them is too slow.
const hits = between(0, 9);
const offline = new DOMException('The index is offline', between(0, 1) ? 'NetworkError' : 'AbortError');
const tooSlow = expectTimeout(50);
const found = call(GENEROUS, usuallyBetween(80, 100, 3000), () => hits).outcome;
const broken = call(GENEROUS, 20, () => Promise.reject(offline)).outcome;
await tooSlow;
await expectNothingLeft();
expect(
  found.value === hits,
  `The search finished in time, but the call did not give its result: it ${fate(found)}.`,
);
expect(
  failedWith(broken, offline),
  `The search failed, but the call did not reject with its error: it ${fate(broken)}.`,
);

// The caller gives up. Then the same signal is used again.
const gaveUp = new Error('Gave up');
const abandoned = call(GENEROUS, 400);
await sleep(between(20, 40));
app.abort(gaveUp);
await expectAborted(abandoned, 'during the call');
await expectAborted(call(GENEROUS, 400), 'before the call');
console.log('Every search ended cleanly.');

async function expectTimeout(limit: number): Promise<void> {
  const slow = call(limit, limit + 400);
  await sleep(limit + 8);
  expect(!slow.searching, `A search ran on past its limit of ${limit} ms. Nothing told it to stop in time.`);
  await sleep(10);
  const { state, value } = slow.outcome;
  expect(
    state === 'rejected' && (value as Error)?.name === 'TimeoutError',
    `The time ran out, but the call did not reject with a TimeoutError: it ${fate(slow.outcome)}.`,
  );
  expect(slow.took >= limit - 5, `The call gave up before its limit of ${limit} ms.`);
}

async function expectAborted(aborted: Call, when: string): Promise<void> {
  await sleep(10);
  expect(!aborted.searching, `The caller aborted ${when}, but the search ran on.`);
  await expectNothingLeft();
  expect(
    failedWith(aborted.outcome, gaveUp),
    `The caller aborted ${when}, but the call did not reject with that reason: it ${fate(aborted.outcome)}.`,
  );
}

async function expectNothingLeft(): Promise<void> {
  await untilIdle();
  const lingered = Math.round((performance.now() - lastEnding) / 1000);
  expect(lingered < 3, `The call was over, but a timer kept the process alive for ${lingered} seconds more.`);
  expect(
    getEventListeners(app.signal, 'abort').length === 0,
    "The call was over, but its listener was still on the caller's signal.",
  );
}

/** Calls withTimeout with a search that takes so long, unless it is stopped. */
function call(limit: number, takes: number, finish: () => unknown = () => 0): Call {
  const progress = { searching: false, took: 0 };
  let searches = 0;

  function search(signal: AbortSignal): Promise<unknown> {
    expect(++searches === 1, 'One call started its search twice.');
    if (signal.aborted) return Promise.reject(signal.reason);
    progress.searching = true;
    const { promise, resolve, reject } = Promise.withResolvers();
    const timer = setTimeout(function finishSearch() {
      progress.searching = false;
      signal.removeEventListener('abort', stopSearch);
      resolve(finish());
    }, takes);
    function stopSearch(): void {
      progress.searching = false;
      clearTimeout(timer);
      reject(signal.reason);
    }
    signal.addEventListener('abort', stopSearch, { once: true });
    return promise;
  }

  const began = performance.now();
  function callerResumes(): void {
    lastEnding = performance.now();
    progress.took = lastEnding - began;
  }
  const promise = withTimeout(search, limit, app.signal);
  promise.then(callerResumes, callerResumes);
  return Object.assign(progress, { outcome: track(promise) });
}
