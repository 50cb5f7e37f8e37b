// The operators of System.Linq.AsyncEnumerable: results, disposal, cancellation and async delegates.
using System.Runtime.CompilerServices;

await foreach (var n in Ticks(9).Where(n => n % 2 == 1).Select(n => n * 10).Take(2)) Console.WriteLine(n);
var doubled = await Ticks(3).Select(async (int n, CancellationToken token) => { await Task.Yield(); return n * 2; }).ToListAsync();
Console.WriteLine(string.Join(",", doubled));
Console.WriteLine($"{await Ticks(4).CountAsync()} {await Ticks(4).SumAsync()} {await Ticks(4).FirstAsync(n => n > 1)} {await Ticks(2).AnyAsync()} {await Ticks(3).MaxAsync()}");
Console.WriteLine(string.Join(",", await new[] { 2, 3, 1 }.ToAsyncEnumerable().OrderByDescending(n => n).Concat(AsyncEnumerable.Range(7, 2)).ToArrayAsync()));
await foreach (var chunk in Ticks(2).SelectMany(n => Ticks(n)).Chunk(2)) Console.WriteLine(string.Join("+", chunk));
await foreach (var group in Ticks(5).GroupBy(n => n % 2)) Console.WriteLine($"{group.Key}: {group.Sum()}");

using var source = new CancellationTokenSource();
try
{
    await Ticks(9).Select(n => { if (n == 2) source.Cancel(); return n; }).ToListAsync(source.Token);
}
catch (OperationCanceledException e)
{
    Console.WriteLine($"cancelled by the same token: {e.CancellationToken == source.Token}");
}
try { await Ticks(0).FirstAsync(); }
catch (InvalidOperationException e) { Console.WriteLine(e.Message); }

static async IAsyncEnumerable<int> Ticks(int count, [EnumeratorCancellation] CancellationToken token = default)
{
    try
    {
        for (var n = 1; n <= count; n++)
        {
            await Task.Delay(1, token);
            yield return n;
        }
    }
    finally
    {
        Console.WriteLine($"closed {count}");
    }
}
