// Pins the JavaScript half of each row of content/comparison.ts.
import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';

async function say(promise, text) {
  await promise;
  console.log(text);
}

say(Promise.resolve(), 'comes after its caller’s next line');
console.log('awaiting a settled promise');
await delay(1);

const source = Promise.withResolvers();
say(source.promise, 'the awaiter runs later');
source.resolve(1);
source.resolve(2);
source.reject(new Error('ignored'));
console.log('resolve returns');
console.log(await source.promise);

new Promise(() => console.log('an executor runs at once'));
const never = new Promise(() => {});
const nested = new Promise((resolve) => resolve(never));
console.log(await Promise.race([nested, delay(1, 'a promise resolved with a pending one is pending')]));

const fail = (message) => Promise.reject(new Error(message));
await fail('then is skipped')
  .then(() => console.log('never'))
  .catch(({ message }) => console.log(message));

const slow = Promise.withResolvers();
await Promise.all([fail('all rejects at the first'), slow.promise]).catch(({ message }) =>
  console.log(message),
);
slow.reject(new Error('dropped without a word'));
console.log((await Promise.allSettled([fail('a'), fail('b')])).map(({ status }) => status));
await Promise.race([fail('race rejects'), never]).catch(({ message }) => console.log(message));
console.log(await Promise.any([fail('skipped'), delay(1, 'any waits for a success')]));
console.log(await Promise.race([Promise.race([]), delay(1, 'a race of nothing is pending')]));

const stop = new AbortController();
stop.signal.addEventListener('abort', () => console.log('older listener'));
stop.signal.addEventListener('abort', () => console.log('newer listener'));
stop.abort();
stop.signal.addEventListener('abort', () => console.log('late listener'));
console.log(stop.signal.reason.name);
const deadline = AbortSignal.timeout(1);
await delay(100);
console.log(deadline.reason.name);

const emitter = new EventEmitter();
emitter.on('saved', () => never);
console.log(`emit gives ${emitter.emit('saved')}`);

const storage = new AsyncLocalStorage();
await (async () => storage.enterWith('reaches the caller'))();
console.log(storage.getStore());

let timerRan = false;
const timer = delay(1).then(() => (timerRan = true));
for (let turn = 0; turn < 1000; turn++) await Promise.resolve();
console.log(`a timer ran between microtasks: ${timerRan}`);
await timer;

setTimeout(() => {
  console.log('a pending timer keeps the process alive');
  fail('an unhandled rejection ends it');
}, 100);
