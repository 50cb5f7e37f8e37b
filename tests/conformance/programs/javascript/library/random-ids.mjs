// Random ids are distinct and well formed, and random integers stay in their range.
import { randomInt, randomUUID } from 'node:crypto';

const ids = [randomUUID(), randomUUID(), crypto.randomUUID()];
const VERSION_4 = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;
console.log(new Set(ids).size, ids.every((id) => VERSION_4.test(id)));
console.log(randomInt(1), randomInt(-3, -2), [5, 6, 7].includes(randomInt(5, 8)));
for (const args of [[0], [1.5], ['a', 2]]) {
  await Promise.try(randomInt, ...args).catch(({ code, message }) => console.log(code, message));
}
