import { EventEmitter } from 'node:events';
const emitter = new EventEmitter();
const second = () => console.log('second, though removed meanwhile');
emitter.on('change', function (depth) {
  console.log('first', depth, this === emitter);
  emitter.off('change', second);
  emitter.on('change', () => console.log('added at', depth));
  if (depth === 0) emitter.emit('change', 1);
});
emitter.on('change', second);
emitter.once('change', (depth) => console.log('once', depth));
emitter.prependListener('change', async (depth) => {
  await null;
  console.log('async listener', depth);
});
console.log(emitter.emit('change', 0), emitter.emit('other'), emitter.listenerCount('change'), emitter.eventNames());
