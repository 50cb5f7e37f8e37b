// The loader takes a few ticks to hear of the error, and nextTick callbacks never get a turn.
process.nextTick(() => console.log('tick'));
let chain = Promise.resolve();
for (let i = 1; i < 10; i++) chain = chain.then(() => console.log(i));
null.boom;
