const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
const fail = (ms, reason) => after(ms).then(() => Promise.reject(reason));
console.log(await Promise.all([after(20, 'a'), 'b', { then: (resolve) => resolve('c') }]));
console.log(await Promise.allSettled(new Set([fail(10, 'no'), after(5, 'yes')])));
console.log(await Promise.any([fail(5, 'no'), after(20, 'yes')]), await Promise.race([after(100, 1), after(5, 2)]));
await Promise.any([fail(10, 1), fail(5, 2)]).catch((error) => console.log(error.name, error.message, error.errors));
await Promise.any([]).catch((error) => console.log(error.errors));
for (const bad of [undefined, 5, {}, null]) await Promise.all(bad).catch((error) => console.log(error.message));
console.log(Promise.all([]), Promise.all([1]), Promise.race([]), await Promise.all('hi'));
