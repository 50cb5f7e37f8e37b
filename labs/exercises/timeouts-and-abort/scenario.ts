import { getEventListeners } from 'node:events';
import { withTimeout } from './with-timeout.ts';
import { between } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, untilIdle, type Outcome } from './observe.ts';

const GENEROUS = 30_000;
const app = new AbortController();
let searches = 0;

// Too slow.
const limit = between(100, 150);
const slow = await attempt(limit, limit + 60, () =>
  expect(false, `A search with a limit of ${limit} ms ran on to its end. Nothing told it to stop in time.`),
);
expect(
  slow.state === 'rejected' && (slow.value as Error)?.name === 'TimeoutError',
  `The time ran out, but the call did not reject with a TimeoutError: it ${fate(slow)}.`,
);
expect(slow.took >= limit - 5, `The call gave up before its limit of ${limit} ms.`);

// In time, with a result and then with an error.
const hits = between(1000, 9000);
const found = await attempt(GENEROUS, between(160, 180), () => hits);
expect(
  found.value === hits,
  `The search finished in time, but the call did not give its result: it ${fate(found)}.`,
);
const offline = new Error('The index is offline');
const broken = await attempt(GENEROUS, 20, () => Promise.reject(offline));
expect(
  failedWith(broken, offline),
  `The search failed, but the call did not reject with its error: it ${fate(broken)}.`,
);
expect(searches === 3, `Three calls started ${searches} searches.`);

// The caller gives up. Then the same signal is used again.
const gaveUp = new Error('Gave up');
setTimeout(() => app.abort(gaveUp), between(20, 40));
for (const when of ['during the call', 'before the call']) {
  const outcome = await attempt(GENEROUS, 400, () =>
    expect(false, `The caller aborted ${when}, but the search ran on to its end.`),
  );
  expect(
    failedWith(outcome, gaveUp),
    `The caller aborted ${when}, but the call did not reject with that reason: it ${fate(outcome)}.`,
  );
}
console.log('Every search ended cleanly.');

async function attempt(
  limit: number,
  takes: number,
  finish: () => unknown,
): Promise<Outcome & { took: number }> {
  function search(signal: AbortSignal): Promise<unknown> {
    searches++;
    if (signal.aborted) return Promise.reject(signal.reason);
    const { promise, resolve, reject } = Promise.withResolvers();
    const timer = setTimeout(function finishSearch() {
      signal.removeEventListener('abort', stopSearch);
      resolve(finish());
    }, takes);
    function stopSearch(): void {
      clearTimeout(timer);
      reject(signal.reason);
    }
    signal.addEventListener('abort', stopSearch, { once: true });
    return promise;
  }

  const began = performance.now();
  let took = 0;
  const callerResumes = (): number => (took = performance.now() - began);
  const call = withTimeout(search, limit, app.signal);
  call.then(callerResumes, callerResumes);
  const outcome = track(call);
  await untilIdle();
  const lingered = Math.round((performance.now() - began - took) / 1000);
  expect(
    lingered < 10,
    `The call was over, but a timer kept the process alive for ${lingered} seconds more.`,
  );
  expect(
    getEventListeners(app.signal, 'abort').length === 0,
    "The call was over, but its listener was still on the caller's signal.",
  );
  return { ...outcome, took };
}
