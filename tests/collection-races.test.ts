import { describe, expect, test } from 'vitest';
import { explore } from '../labs/checker/explore';
import { rigFor } from './oracle/model';

/** What two threads that run `work` with n = 1 and n = 2 can leave behind, or how they can fail. */
async function outcomes(setUp, work, result) {
  const text = `
    using System.Collections.Concurrent;
    using System.Text;
    var gate = new object();
    ${setUp}
    void Work(int n) { ${work} }
    await Task.WhenAll(Task.Run(() => Work(1)), Task.Run(() => Work(2)));
    Console.WriteLine(${result});`;
  const rig = await rigFor({
    language: 'csharp',
    files: [{ name: 'Program.cs', text, role: 'learner' }],
    settings: {},
    rules: [],
  });
  const found = explore(rig, { schedules: 400 }).outcomes;
  return [...new Set(found.map(({ output, failure }) => failure?.code ?? output.trim()))].sort();
}

describe.each([
  ['List<int>', 'items.Add(n);', 'items.Count', ['1', '2']],
  ['Queue<int>', 'items.Enqueue(n);', 'items.Count', ['1', '2']],
  ['Stack<int>', 'items.Push(n);', 'items.Count', ['1', '2']],
  ['LinkedList<int>', 'items.AddLast(n);', 'items.Count', ['1', '2']],
  ['PriorityQueue<int, int>', 'items.Enqueue(n, n);', 'items.Count', ['1', '2']],
  ['StringBuilder', 'items.Append(n);', 'items.Length', ['1', '2']],
  ['MemoryStream', 'items.WriteByte(1);', 'items.Length', ['1', '2']],
  ['Dictionary<int, int>', 'items[n] = n;', 'items.Count', ['1', '2', 'InvalidOperationException']],
  ['HashSet<int>', 'items.Add(n);', 'items.Count', ['1', '2', 'InvalidOperationException']],
])('two threads adding to one %s', (type, add, size, unguarded) => {
  test('can go wrong', async () => {
    expect(await outcomes(`var items = new ${type}();`, add, size)).toEqual(unguarded);
  });

  test('cannot under a lock', async () => {
    expect(await outcomes(`var items = new ${type}();`, `lock (gate) ${add}`, size)).toEqual(['2']);
  });
});

test.each([
  ['Queue', ['2', '3']],
  ['ConcurrentQueue', ['3']],
])('two threads taking from a %s', async (type, expected) => {
  const setUp = `var items = new ${type}<int>([1, 2]); var sum = 0;`;
  expect(
    await outcomes(setUp, 'if (items.TryDequeue(out var item)) Interlocked.Add(ref sum, item);', 'sum'),
  ).toEqual(expected);
});

describe('ConcurrentDictionary', () => {
  const setUp = 'var items = new ConcurrentDictionary<string, int>(); var calls = 0; var seen = new int[3];';

  test('can run the factory of GetOrAdd twice, but keeps one value', async () => {
    const work = 'seen[n] = items.GetOrAdd("key", _ => Interlocked.Increment(ref calls));';
    expect(await outcomes(setUp, work, '$"{calls} {seen[1] == seen[2]}"')).toEqual(['1 True', '2 True']);
  });

  test('loses no AddOrUpdate', async () => {
    expect(
      await outcomes(setUp, 'items.AddOrUpdate("key", n, (_, old) => old + n);', 'items["key"]'),
    ).toEqual(['3']);
  });
});

test('an unseeded Random is explored, and a seeded one is not', async () => {
  expect(await outcomes('', '', 'new Random().Next(3)')).toEqual(['0', '1', '2']);
  expect(await outcomes('', '', 'new Random(42).Next(100)')).toEqual(['66']);
});
