// Racy: it depends on whether a millisecond passes before the loop starts.
setTimeout(() => console.log('timeout'), 0);
setImmediate(() => console.log('immediate'));
