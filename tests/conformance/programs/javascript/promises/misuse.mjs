const report = (error) => console.log(error.name, error.message);
const cycle = Promise.resolve().then(() => cycle);
await cycle.catch(report);
for (const attempt of [() => new Promise(), () => new Promise({}), () => (0, Promise.resolve)(1), () => cycle.done()]) {
  try {
    attempt();
  } catch (error) {
    report(error);
  }
}
await Promise.resolve({
  get then() {
    throw new Error('getter');
  },
}).catch(report);
await Promise.try((a, b) => a.x + b, null, 1).catch(report);
console.log(String(cycle), Object.keys(cycle), JSON.stringify(cycle), Promise.name, Promise.length);
