// EventEmitter is a plain function with enumerable methods, and keeps a `once` listener in a wrapper.
import EventEmitter from 'node:events';
import { inherits } from 'node:util';

function Door() {
  EventEmitter.call(this, { captureRejections: true });
}
inherits(Door, EventEmitter);
const door = new Door();
door.on('open', async () => Promise.reject('jammed')).on('error', console.log);
console.log(door.emit('open'), door instanceof EventEmitter, Door.super_ === EventEmitter);

const mixed = Object.assign({}, EventEmitter.prototype);
mixed.once('ring', console.log);
console.log(mixed.emit('ring', 'first'), mixed.emit('ring', 'second'));

const bell = new EventEmitter();
console.log(bell.constructor === EventEmitter, EventEmitter.EventEmitter === EventEmitter, EventEmitter.name);
const [wrapper] = bell.once('ring', console.log).rawListeners('ring');
console.log(wrapper.listener === console.log, EventEmitter.listenerCount(bell, 'ring'));
wrapper('by hand');
wrapper('by hand again');
bell.off('ring', bell.once('ring', console.log).rawListeners('ring')[0]);
console.log(bell.listenerCount('ring'));
