type Job<T> = () => Promise<T>;
function limit(most: number) {
  const queue: Array<() => void> = [];
  let active = 0;
  return <T>(job: Job<T>): Promise<T> =>
    new Promise<T>((resolve, reject) => {
      const run = (): void => {
        active++;
        job()
          .then(resolve, reject)
          .finally(() => {
            active--;
            queue.shift()?.();
          });
      };
      if (active < most) run();
      else queue.push(run);
    });
}
const limited = limit(2);
const work = (ms: number) => async (): Promise<number> => {
  console.log('start', ms);
  await new Promise((resolve) => setTimeout(resolve, ms));
  console.log('end', ms);
  return ms;
};
console.log(await Promise.all([300, 100, 101, 250].map((ms) => limited(work(ms)))));
