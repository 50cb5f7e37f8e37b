let fired = false;
setTimeout(() => (fired = true), 20);
for (let i = 0; i < 5000; i++) await null;
console.log('after microtasks', fired);
while (!fired) await new Promise(setImmediate);
console.log('after immediates', fired);
