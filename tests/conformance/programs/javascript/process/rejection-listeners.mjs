process.on('unhandledRejection', (reason, promise) => console.log('unhandled', reason, promise === late));
process.on('rejectionHandled', (promise) => console.log('handled late', promise === late));
const late = Promise.reject('first');
Promise.reject('second').finally(() => console.log('finally'));
setTimeout(() => late.catch(() => console.log('caught')), 20);
