// From inside a timer, an immediate always beats a new zero timer.
setTimeout(() => {
  setTimeout(() => console.log('timeout'), 0);
  setImmediate((word) => {
    console.log('immediate', word);
    process.nextTick(() => console.log('tick between immediates'));
  }, 'one');
  const cancelled = setImmediate(() => console.log('never'));
  setImmediate(() => console.log('immediate two'));
  clearImmediate(cancelled);
  console.log(cancelled.hasRef());
}, 10);
