// A warning reaches the process's listeners on the next tick, and an emitter gives its own only once.
import { EventEmitter } from 'node:events';

process.on('warning', ({ name, code, count, message }) => console.log(name, code, count, message));
class Bus extends EventEmitter {}
const bus = new Bus().setMaxListeners(2);
for (let added = 0; added < 4; added++) bus.on('change', () => {});
process.emitWarning('plain');
process.emitWarning('typed', 'SlowWarning', 'SLOW');
process.emitWarning('with options', { code: 'LATE' });
process.emitWarning(new RangeError('an error'));
console.log('first');
