process.on('uncaughtException', (error, origin) => console.log(origin, error.code ?? error.message));
setTimeout(() => {
  throw new Error('from a timer');
}, 10);
setTimeout(() => Promise.reject(42), 110);
setTimeout(() => Promise.reject(new Error('rejected')), 210);
queueMicrotask(() => {
  throw new Error('from a microtask');
});
queueMicrotask(() => console.log('the next microtask still runs'));
