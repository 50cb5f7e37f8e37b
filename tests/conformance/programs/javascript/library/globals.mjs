const real = setTimeout;
globalThis.setTimeout = (callback, ms) => (console.log('spied', ms), real(callback, ms));
globalThis.counter = 1;
counter++;
await new Promise((resolve) => setTimeout(resolve, 5));
console.log(counter, typeof window, typeof missing, global === globalThis, this, { counter });
try {
  missing;
} catch (error) {
  console.log(error.name, error.message);
}
const { log } = console;
console.log = (...values) => log('>', ...values);
Math.random = () => 0.25;
console.log(Math.random());
