// A store follows the work that was started under it, through every queue. A listener or a hand-made queue runs in its caller's.
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const request = new AsyncLocalStorage();
const show = (where) => console.log(where, request.getStore());

await Promise.all(
  [100, 200].map((delay, id) =>
    request.run(id, async () => {
      process.nextTick(show, 'tick');
      queueMicrotask(() => show('microtask'));
      setTimeout(show, delay + 200, 'timer');
      await sleep(delay);
      show('after a sleep');
      await new Promise((resolve) => setImmediate(() => resolve(show('immediate'))));
      await { then: (resolve) => resolve(show('thenable')) };
      request.exit(show, 'exit');
    }),
  ),
);
await sleep(300);
show('outside');

const gate = Promise.withResolvers();
request.run('subscriber', () => gate.promise.then(() => show('then')));
request.run('resolver', gate.resolve);
await gate.promise;

const emitter = new EventEmitter();
const queue = [];
request.run('subscriber', () => {
  emitter.on('event', show).on('event', AsyncResource.bind(show)).on('event', AsyncLocalStorage.bind(show));
  const [snapshot, resource] = [AsyncLocalStorage.snapshot(), new AsyncResource('job')];
  queue.push(show, (where) => snapshot(show, where), resource.bind(show));
  queue.push((where) => resource.runInAsyncScope(show, null, where));
});
request.run('emitter', () => emitter.emit('event', 'listener'));
request.run('worker', () => queue.forEach((job) => job('queued')));

async function* items() {
  for (;;) yield show('generator');
}
const iterator = request.run('maker', items);
await request.run('first reader', () => iterator.next());
await request.run('second reader', () => iterator.next());

async function enter(store, afterAwait) {
  if (afterAwait) await null;
  request.enterWith(store);
}
await enter('late', true);
show('entered after an await');
await enter('early', false);
show('entered before any await');
setTimeout(show, 100, 'shares a disabled context');
request.disable();
await sleep(200);

const tenant = new AsyncLocalStorage({ defaultValue: 'none', name: 'tenant' });
console.log(tenant.name, tenant.getStore(), tenant.exit(() => tenant.getStore()));
request.run(1, () => tenant.enterWith('kept'));
console.log(tenant.getStore());

process.on('unhandledRejection', () => show('unhandled'));
process.on('uncaughtException', () => show('uncaught'));
process.on('exit', () => show('at exit'));
request.run('rejecter', () => Promise.reject(new Error()));
request.run('thrower', () =>
  setTimeout(() => {
    throw new Error();
  }, 100),
);
