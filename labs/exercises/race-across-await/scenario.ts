import { setTimeout as sleep } from 'node:timers/promises';
import { ProfileCache } from './profile-cache.ts';
import { between, shuffled, usuallyBetween } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, type Outcome } from './observe.ts';

const stamp = between(1000, 9000);
const outage = new Error('The service is down');
const loading = new Map<string, PromiseWithResolvers<string>>();
const loaded = new Set<string>();
let tokensFail = false;
let fetchingTokens = 0;
const api = { getToken, loadProfile };
const cache = new ProfileCache(api);

// Callers overlap: before a load starts, during it and after it.
const [first, second, third] = shuffled(['user 1', 'user 2', 'user 3']);
const callers = [track(cache.get(first)), track(cache.get(first))];
await untilLoading();
callers.push(track(cache.get(first)));
await succeed(second, [track(cache.get(second))]); // The first load is still running.
await sleep(usuallyBetween(1, 10, 3000));
await succeed(first, callers);
await expectProfile(first, [track(cache.get(first))]);

// A load fails, perhaps more than once. One of its callers tries again at once.
let retry: Outcome[] = [];
for (let failures = between(1, 2); failures > 0; failures--) {
  const failed = track(cache.get(third));
  retry = [track(cache.get(third).catch(() => cache.get(third)))];
  await untilLoading();
  takeLoad(third).reject(outage);
  await untilLoading();
  expect(
    failedWith(failed, outage),
    `A load failed, but its caller did not get the error: the call ${fate(failed)}.`,
  );
  expect(retry[0].state !== 'rejected', 'A load failed, and the next call was given the same old failure.');
}
await succeed(third, [...retry, track(cache.get(third))]);

// Now and then a crowd arrives, and the last to ask is the first to be served.
const crowd = Array.from({ length: usuallyBetween(1, 1, 150) }, (_, i) => `visitor ${i + 1}`);
const visits = crowd.map((user) => track(cache.get(user)));
await untilLoading();
for (const user of crowd.toReversed()) finishLoad(user);
await untilLoading();
crowd.forEach((user, i) => checkProfile(user, visits[i]));
await expectProfile(second, [track(cache.get(second))]);

// In a new cache, it is the token that fails.
const fresh = new ProfileCache(api);
tokensFail = true;
const refused = track(fresh.get('user 4'));
await untilLoading();
expect(
  failedWith(refused, outage),
  `getToken failed, but the caller did not get the error: the call ${fate(refused)}.`,
);
tokensFail = false;
const again = track(fresh.get('user 4'));
await untilLoading();
expect(again.state !== 'rejected', 'getToken failed once, and the next call was given the same old failure.');
await succeed('user 4', [again]);
console.log(`Loaded ${loaded.size} profiles.`);

async function getToken(): Promise<string> {
  fetchingTokens++;
  await sleep(between(5, 15));
  fetchingTokens--;
  if (tokensFail) throw outage;
  return `token ${stamp}`;
}

function loadProfile(user: string, token: string): Promise<string> {
  expect(token === `token ${stamp}`, 'A profile was requested without a real token.');
  expect(!loading.has(user), `A second load of ${user} began while the first was still running.`);
  expect(!loaded.has(user), `The profile of ${user} had been loaded, and was loaded again.`);
  console.log(`Loading ${user}`);
  const load = Promise.withResolvers<string>();
  loading.set(user, load);
  return load.promise;
}

function takeLoad(user: string): PromiseWithResolvers<string> {
  const load = loading.get(user);
  expect(
    load,
    `A caller asked for ${user}, but no load of that profile began. The call was waiting for something else.`,
  );
  loading.delete(user);
  return load;
}

function finishLoad(user: string): void {
  takeLoad(user).resolve(`${user} #${stamp}`);
  loaded.add(user);
}

/** Waits until the callers have got as far as they can without a load ending. */
async function untilLoading(): Promise<void> {
  do await sleep(25);
  while (fetchingTokens > 0);
}

async function succeed(user: string, outcomes: Outcome[]): Promise<void> {
  await untilLoading();
  finishLoad(user);
  await expectProfile(user, outcomes);
}

async function expectProfile(user: string, outcomes: Outcome[]): Promise<void> {
  await untilLoading();
  for (const outcome of outcomes) checkProfile(user, outcome);
}

function checkProfile(user: string, outcome: Outcome): void {
  expect(
    outcome.value === `${user} #${stamp}`,
    `A caller did not get the profile of ${user}: the call ${fate(outcome)}.`,
  );
}
