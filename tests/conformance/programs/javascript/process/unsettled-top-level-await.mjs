process.on('exit', (code) => console.log('exit', code));
const first = Promise.withResolvers();
const second = Promise.withResolvers();
second.promise.then(first.resolve);
console.log('waiting');
await first.promise;
second.resolve();
