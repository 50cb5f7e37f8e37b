async function sum(a, b = a.missing.value, ...rest) {
  return [arguments.length, await (async () => arguments[0])(), rest];
}
console.log(sum.length, sum.name, sum.constructor.name, (async (x, y) => {}).length, await sum(1, 2, 3));
await sum({}).catch((error) => console.log('a bad default rejects:', error.name));
const counter = {
  count: 1,
  async read() {
    return (async () => (await null) ?? this.count)();
  },
  async *[Symbol.asyncIterator]() {
    yield this.count;
  },
};
console.log(await counter.read(), await Array.fromAsync(counter), counter);
let total = 0;
const add = async (n) => (total += await n);
await Promise.all([add(1), add(2)]);
console.log('lost update', total, `${await 1}${-(await 2)}`, (await 2) ** (await 3));
