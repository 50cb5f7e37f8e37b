const { then } = Promise.prototype;
let calls = 0;
Promise.prototype.then = function (...handlers) {
  calls++;
  return then.apply(this, handlers);
};
Promise.delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
Array.prototype.last = function () {
  return this[this.length - 1];
};
await Promise.delay(5);
console.log('await calls no then:', calls);
console.log((await Promise.all([1, 2])).last(), calls);
