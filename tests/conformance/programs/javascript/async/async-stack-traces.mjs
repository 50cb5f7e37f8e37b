// A stack goes on through the calls that await. One that returned the promise without awaiting it is left out.
async function fail() {
  await null;
  throw new Error('failed');
}
async function awaits() {
  return await fail();
}
async function returns() {
  return fail();
}
async function joins() {
  await Promise.all([fail().then(String)]);
}
async function shares() {
  const promise = fail();
  promise.catch(() => {});
  await promise;
}
async function caller(action) {
  await action();
}

for (const action of [awaits, returns, joins, shares]) {
  const { stack } = await caller(action).catch((error) => error);
  console.log(action.name, stack.includes(`async ${action.name}`), stack.includes('async caller'));
}
