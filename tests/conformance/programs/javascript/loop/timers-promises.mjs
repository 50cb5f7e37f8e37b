import { scheduler, setImmediate, setInterval, setTimeout as sleep } from 'node:timers/promises';
console.log(await sleep(10, 'slept'), await setImmediate('immediate'), await scheduler.yield());
let count = 0;
for await (const word of setInterval(10, 'beat')) {
  console.log(word);
  if (++count === 3) break;
}
await sleep(2000, null, { signal: AbortSignal.timeout(20) }).catch((error) =>
  console.log(error.name, error.code, error.message, error.cause.name),
);
await sleep(10, null, { signal: AbortSignal.abort('why') }).catch((error) => console.log(error.cause));
try {
  for await (const _ of setInterval(2000, 0, { signal: AbortSignal.timeout(20) }));
} catch (error) {
  console.log('interval', error.name);
}
sleep(2000, null, { ref: false }).then(() => console.log('never'));
