const resource = (name, fails) => ({
  [Symbol.dispose]() {
    console.log('dispose', name);
    if (fails) throw new Error(name);
  },
});
const connection = (name) => ({
  async [Symbol.asyncDispose]() {
    await new Promise((resolve) => setTimeout(resolve, 5));
    console.log('close', name);
  },
});
async function work() {
  using a = resource('a'), b = resource('b', true);
  await using c = connection('c');
  await using nothing = null;
  throw new Error('body');
}
await work().catch((error) => console.log(error.name, error.error.message, error.suppressed.message));
for (using each of [resource('x'), resource('y')]) console.log('turn');
{
  await using stack = new AsyncDisposableStack();
  stack.use(connection('stacked'));
  stack.defer(() => console.log('deferred'));
  using plain = new DisposableStack();
  plain.adopt(7, (value) => console.log('adopted', value));
  using timer = setTimeout(() => console.log('never'), 1);
}
await using top = connection('top level');
console.log('end');
