// Async iterators that are cut short, and zipped, run their finally blocks.
using System.Runtime.CompilerServices;

await foreach (var (i, avg) in Readings().Window(3).Select((w, i) => (i, w.Average())).TakeWhile(x => x.Item2 < 40))
    Console.WriteLine($"{i}: {avg,6:F2}");
await foreach (var (name, value) in new[] { "a", "b" }.ToAsyncEnumerable().Zip(Readings()))
    Console.WriteLine($"{name}={value}");

static async IAsyncEnumerable<double> Readings([EnumeratorCancellation] CancellationToken ct = default)
{
    try { for (var x = 1.5; ; x *= 2) { await Task.Delay(5, ct); yield return x; } }
    finally { Console.WriteLine("sensor off"); }
}

static class Ext
{
    public static async IAsyncEnumerable<IReadOnlyCollection<T>> Window<T>(this IAsyncEnumerable<T> source, int size)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        Queue<T> q = new(size);
        await foreach (var item in source)
        {
            q.Enqueue(item);
            if (q.Count > size) q.Dequeue();
            if (q.Count == size) yield return [.. q];
        }
    }
}
