import util, { callbackify, promisify } from 'node:util';
function divide(a, b, done) {
  setImmediate(() => (b === 0 ? done(new RangeError('by zero')) : done(null, a / b)));
}
console.log(await promisify(divide)(6, 3), promisify(divide).name, await promisify(setTimeout)(5, 'slept'));
await promisify(divide)(1, 0).catch((error) => console.log(error.message));
callbackify(async (n) => n * 2)(4, console.log);
const custom = { [util.inspect.custom]: () => 'custom' };
console.log(util.format('%j', { a: 1 }), util.inspect('text'), util.inspect([[[[1]]]], { depth: 0 }), custom);
