// The ways in which libraries ask whether a value is an async function, a promise or a signal.
import { types } from 'node:util';

const AsyncFunction = Object.getPrototypeOf(async () => {}).constructor;
const tag = (value) => Object.prototype.toString.call(value);
for (const value of [async () => {}, async function* () {}, () => {}, Promise.resolve(), { then() {} }]) {
  console.log(tag(value), value instanceof AsyncFunction, types.isAsyncFunction(value), types.isPromise(value));
}
const controller = new AbortController();
controller.abort();
const { signal } = controller;
console.log([controller, signal, signal.reason, new CustomEvent('a'), new EventTarget(), null].map(tag).join());
class Bus extends EventTarget {
  hidden = true;
}
console.log(signal, new Bus(), new EventTarget());
