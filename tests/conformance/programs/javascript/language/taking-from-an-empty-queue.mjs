// The error names the call whose result was missing.
const waiters = [];
const attempts = [
  () => waiters.shift()(),
  () => [{}].pop().resolve(),
  () => {
    const { resolve } = waiters.shift();
    resolve();
  },
];
for (const attempt of attempts) await Promise.try(attempt).catch(({ message }) => console.log(message));

const jobs = Array.from({ length: 1000 }, () => Object);
while (jobs.length > 0) jobs.shift()();
console.log('drained');
