function debounce<A extends unknown[]>(action: (...args: A) => void, wait: number) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (...args: A) => {
    clearTimeout(timer);
    timer = setTimeout(action, wait, ...args);
  };
}
const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
const search = debounce((text: string) => console.log('search', text), 120);
for (const text of ['a', 'ab', 'abc']) {
  search(text);
  await sleep(10);
}
await sleep(200);
async function retry<T>(action: () => Promise<T>, left: number, wait = 5): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (left === 0) throw error;
    console.log('retry in', wait);
    await sleep(wait);
    return retry(action, left - 1, wait * 2);
  }
}
let calls = 0;
console.log(await retry(async () => (++calls < 3 ? Promise.reject(new Error('flaky')) : calls), 5));
