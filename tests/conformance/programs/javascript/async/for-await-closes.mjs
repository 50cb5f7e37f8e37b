function source(name) {
  let next = 0;
  return {
    [Symbol.asyncIterator]: () => ({
      next: async () => ({ value: next++, done: next > 3 }),
      return: async () => (console.log(name, 'closed'), {}),
    }),
  };
}
outer: for await (const a of source('outer')) {
  for await (const b of source(`inner ${a}`)) {
    if (b === 1) continue outer;
    if (a === 2) break outer;
  }
}
let last;
for await (last of source('finished'));
console.log(last);
function* sync() {
  try {
    yield Promise.resolve({ id: 1 });
    yield Promise.reject(new Error('second'));
  } finally {
    console.log('sync closed');
  }
}
try {
  for await (const { id } of sync()) console.log(id);
} catch (error) {
  console.log(error.message);
}
try {
  const nothing = {};
  for await (const item of nothing);
} catch (error) {
  console.log(error.message);
}
