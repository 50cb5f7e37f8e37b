import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TimerQueue } from './timer-queue';

test('after any adds and removals, due timers come in order of due time and then of creation', () => {
  const operations = fc.array(fc.record({ due: fc.nat(20), remove: fc.option(fc.nat()) }), { maxLength: 60 });
  const property = fc.property(operations, fc.nat(20), fc.nat(30), (steps, time, most) => {
    const queue = new TimerQueue();
    const pending = [];
    for (const { due, remove } of steps) {
      pending.push(queue.add(due, null));
      if (remove === null || remove % 3 > 0) continue;
      const [removed] = pending.splice(remove % pending.length, 1);
      expect([queue.remove(removed), queue.remove(removed)]).toEqual([true, false]);
    }
    const sorted = pending.toSorted((a, b) => a.due - b.due);
    expect(queue.earliest()).toBe(sorted[0]);
    expect(queue.dueBy(time, most)).toEqual(sorted.filter((timer) => timer.due <= time).slice(0, most));
  });
  fc.assert(property, { seed: 1 });
});
