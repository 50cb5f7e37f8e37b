import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IntervalIndex } from './interval-index';

test('finds exactly the intervals that a scan finds', () => {
  const intervals = fc.array(fc.tuple(fc.nat(40), fc.nat(15)), { maxLength: 40 });
  const property = fc.property(intervals, fc.nat(50), fc.nat(5), (pairs, first, length) => {
    const items = pairs.map(([from, size]) => ({ from, to: from + size })).sort((a, b) => a.from - b.from);
    const touching = items.filter(({ from, to }) => from <= first + length && to > first);
    expect(new IntervalIndex(items).during(first, first + length)).toEqual(touching);
  });
  fc.assert(property, { seed: 1 });
});
