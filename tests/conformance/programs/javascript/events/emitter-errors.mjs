import EventEmitter, { errorMonitor } from 'events';
const emitter = new EventEmitter({ captureRejections: true });
emitter.on('newListener', (name) => console.log('adding', String(name)));
emitter.on('removeListener', (name) => console.log('removed', String(name)));
emitter.on(errorMonitor, () => console.log('monitored'));
for (const error of [new Error('plain'), 'text']) {
  try {
    emitter.emit('error', error);
  } catch (thrown) {
    console.log(thrown.code, thrown.message);
  }
}
emitter.once('error', (error) => console.log('captured', error.message));
emitter.on('job', async () => {
  throw new Error('async');
});
emitter.emit('job');
emitter.removeAllListeners('job');
setTimeout(() => emitter.emit('error', new SyntaxError('nobody listens')), 20);
