async function one() {
  console.log('one start');
  await two();
  console.log('one end');
}
async function two() {
  console.log('two');
  return Promise.resolve().then(() => console.log('two then'));
}
setTimeout(() => console.log('timeout'));
one();
new Promise((resolve) => {
  console.log('executor');
  resolve(Promise.resolve());
})
  .then(() => console.log('a'))
  .then(() => console.log('b'))
  .then(() => console.log('c'));
console.log('script end');
