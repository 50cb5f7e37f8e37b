// Once several timers are overdue, Node finishes all those of one delay before it turns to the next.
function block(ms) {
  const end = Date.now() + ms;
  while (Date.now() < end);
}
setTimeout(() => console.log('first of 100'), 100);
setTimeout(() => console.log('only 140'), 140);
block(80);
setTimeout(() => console.log('second of 100'), 100);
setImmediate(() => console.log('immediate'));
block(150);
console.log('unblocked');
