const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
async function* pages() {
  for (let page = 1; ; page++) {
    await sleep(5);
    console.log('fetched', page);
    yield [page * 10, page * 10 + 1];
  }
}
async function* flatten(source) {
  for await (const page of source) yield* page;
}
async function* take(source, count) {
  for await (const item of source) {
    yield item;
    if (--count === 0) return 'enough';
  }
}
async function* report() {
  console.log(yield* take(flatten(pages()), 3));
}
console.log(await Array.fromAsync(report(), async (item, index) => item + index));
console.log(await Array.fromAsync({ length: 2, 0: Promise.resolve('a'), 1: 'b' }));
