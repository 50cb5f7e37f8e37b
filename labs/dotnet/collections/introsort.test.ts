import fc from 'fast-check';
import { expect, test } from 'vitest';
import { introsort } from './introsort';

function sort(items, compare) {
  // eslint-disable-next-line require-yield
  introsort(items, function* (left, right) {
    return compare(left, right);
  }).next();
  return items;
}

const ascending = (left, right) => left - right;

test('sorts any array', () => {
  const arrays = fc.array(fc.integer({ min: 0, max: 50 }), { maxLength: 200, size: 'max' });
  const sortsIt = (items) => expect(sort([...items], ascending)).toEqual(items.toSorted(ascending));
  fc.assert(
    fc.property(arrays, (items) => void sortsIt(items)),
    { seed: 1 },
  );
});

test("stays within n log n against McIlroy's adversary, which makes plain quicksort quadratic", () => {
  const size = 2000;
  const values = new Array(size).fill(size);
  let [fixed, candidate, comparisons] = [0, 0, 0];
  const sorted = sort([...values.keys()], (left, right) => {
    comparisons++;
    if (values[left] === size && values[right] === size) values[left === candidate ? left : right] = fixed++;
    if (values[left] === size) candidate = left;
    else if (values[right] === size) candidate = right;
    return values[left] - values[right];
  });
  expect(sorted.map((index) => values[index])).toEqual(values.toSorted(ascending));
  expect(comparisons).toBeLessThan(6 * size * Math.log2(size));
});
