// An empty loop of many turns takes real time, so a timer is overdue by the end of it.
const TURNS = 500_000_000;
setTimeout(() => console.log('timer'), 20);
setImmediate(() => setImmediate(() => console.log('second immediate')));
for (var turn = 0; turn <= TURNS; turn++) {}
console.log(turn);
