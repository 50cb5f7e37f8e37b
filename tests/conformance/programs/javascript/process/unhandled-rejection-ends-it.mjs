setTimeout(() => console.log('never'), 50);
process.on('exit', (code) => console.log('exit', code));
const late = Promise.reject(new RangeError('handled in time'));
process.nextTick(() => late.catch((error) => console.log(error.message)));
[1].forEach(async () => {
  await null;
  throw new TypeError('floating');
});
console.log('end of script');
