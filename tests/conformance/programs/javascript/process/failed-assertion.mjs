import assert, { strictEqual } from 'node:assert';
import strict from 'node:assert/strict';
const attempts = [
  () => strictEqual(1, 2),
  () => assert.equal(1, '1'),
  () => strict.equal(1, '1', 'own words'),
  () => assert.deepStrictEqual(new Map([[1, { a: [NaN] }]]), new Map([[1, { a: [NaN] }]])),
  () => assert.deepStrictEqual([new Date(1)], [new Date(2)], 'dates'),
  () => assert.deepEqual({ a: 1 }, { a: '1' }),
  () => assert.throws(() => {}),
  () => assert.throws(() => null.x, { name: 'TypeError', message: /null/ }),
  () => assert.rejects(async () => {}, TypeError),
  () => assert.rejects(Promise.reject(new Error('bad')), /bad/),
  () => assert.match('a', /b/),
];
for (const attempt of attempts) {
  try {
    await attempt();
    console.log('held');
  } catch (error) {
    console.log(error.name, error.code, error.operator, error.message);
  }
}
assert(false, 'the last one is not caught');
