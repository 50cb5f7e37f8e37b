const start = Date.now();
await new Promise((resolve) => setTimeout(resolve, 50));
console.log(Date.now() - start >= 49, new Date() - start < 2000, new Date() instanceof Date, typeof Date());
const day = new Date(2020, 1, 29, 13, 5);
console.log(day, day.getHours(), `${day}`, day.toLocaleDateString('en-US'), JSON.stringify(day));
console.log(new Date('2020-01-02T03:04'), new Date('March 5, 2021'), new Date(NaN), typeof process.hrtime.bigint());
performance.mark('a');
console.log(performance.measure('span', 'a').duration >= 0, performance.getEntriesByType('mark').length);
