// A module's body runs in a promise job, so there microtasks come first; after a timer, ticks do.
function queueBoth(where) {
  process.nextTick(() => {
    console.log(where, 'tick');
    queueMicrotask(() => console.log(where, 'microtask from tick'));
    process.nextTick(console.log, where, 'tick from tick');
  });
  Promise.resolve().then(() => {
    console.log(where, 'microtask');
    process.nextTick(console.log, where, 'tick from microtask');
    queueMicrotask(() => console.log(where, 'microtask from microtask'));
  });
}
queueBoth('module');
setTimeout(queueBoth, 20, 'timer');
await new Promise((resolve) => setTimeout(resolve, 120));
queueBoth('after await');
