// `await` in every position that an expression or statement allows.
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Threading.Channels;

int[] totals = [0, 0];
totals[await Get(1)] += await Get(5) * await Get(2);
var options = new Options { Size = await Get(3), Tags = { $"t{await Get(4),3}" } };
Options? absent = null;
Console.WriteLine($"{totals[1]} {options.Size} {options.Tags[0]} {absent?.Size ?? await Get(9)} {await Get(2) switch { 2 when await Get(1) > 0 => "two", _ => "other" }}");
await (absent?.SaveAsync() ?? Task.CompletedTask);
try { await absent?.SaveAsync()!; } catch (NullReferenceException) { Console.WriteLine("awaited null"); }
for (var i = await Get(0); i < await Get(2); i += await Get(1)) Console.Write(i);
foreach (var n in await Task.WhenAll(Get(7), Get(8))) Console.Write(n);
var (left, right) = (await Get(1), await await Task.FromResult(Get(2)));
Console.WriteLine($" {left} {right}");

Console.WriteLine(await Cleanup());
try { await Rethrow(); } catch (FormatException e) { Console.WriteLine(e.Message); }
Task eager = Task.CompletedTask;
try { eager = Validates(-1); Console.WriteLine("the call did not throw"); await eager; }
catch (ArgumentOutOfRangeException) { Console.WriteLine(eager.Status); }

var tally = new Tally();
await tally.AddAsync();
Console.WriteLine($"an async method changes a copy of its struct: {tally.Count}");
Func<int, ValueTask<int>> twice = async n => await Get(n) * 2;
var done = new TaskCompletionSource();
Action fire = async delegate { await Task.Yield(); done.SetResult(); };
fire();
await done.Task;
Console.WriteLine($"{await twice(4)} {await Retry(attempt => attempt < 2 ? throw new TimeoutException() : Task.FromResult('k'))} {await Depth(2000)}");

await using (var first = new Resource("a"))
await using (new Resource("b").ConfigureAwait(false))
    Console.WriteLine("inside");
await using (new Duck()) { }
await foreach (var (index, square) in new Squares(3)) Console.Write($"{index}^2={square} ");
var batches = Batch(new Squares(5), 2).GetAsyncEnumerator();
try { while (await batches.MoveNextAsync()) Console.Write(batches.Current.Count); }
finally { await batches.DisposeAsync(); }
Console.WriteLine();

var channel = Channel.CreateBounded<int>(1);
var seen = new ConcurrentQueue<int>();
var reader = Task.Run(async () => { await foreach (var item in channel.Reader.ReadAllAsync()) seen.Enqueue(item); });
foreach (var item in Enumerable.Range(1, 3)) await channel.Writer.WriteAsync(item);
channel.Writer.Complete();
await reader;
await default(ToPool);
Console.WriteLine($"{string.Join(",", seen)} {Thread.CurrentThread.IsThreadPoolThread} {await new Deferred<string>(() => Task.FromResult("deferred"))}");

static async Task<int> Get(int value) { await Task.Yield(); return value; }
static async Task<int> Depth(int n) => n == 0 ? await Get(0) : 1 + await Depth(n - 1);
static async Task Validates(int n) { ArgumentOutOfRangeException.ThrowIfNegative(n); await Task.Yield(); }
static async Task<string> Cleanup()
{
    try { throw new Exception("boom"); }
    catch (Exception e) { await Task.Yield(); return e.Message; }
    finally { await Task.Yield(); Console.WriteLine("finally"); }
}
static async Task Rethrow()
{
    try { throw new FormatException("kept"); }
    catch
    {
        try { await Task.FromException(new Exception("inner")); } catch { }
        throw;
    }
}
static async Task<T> Retry<T>(Func<int, Task<T>> action)
{
    for (var attempt = 0; ; attempt++)
    {
        try { return await action(attempt); }
        catch (TimeoutException) when (attempt < 3) { await Task.Delay(1 << attempt); }
    }
}
static async IAsyncEnumerable<List<T>> Batch<T>(IAsyncEnumerable<T> source, int size)
{
    List<T> batch = [];
    await foreach (var item in source)
    {
        batch.Add(item);
        if (batch.Count < size) continue;
        yield return batch;
        batch = [];
    }
    if (batch is not []) yield return batch;
}

class Options
{
    public int Size { get; init; }
    public List<string> Tags { get; } = new();
    public Task SaveAsync() => Task.CompletedTask;
}
struct Tally { public int Count; public async Task AddAsync() { Count++; await Task.Yield(); } }
class Resource(string name) : IAsyncDisposable
{
    public async ValueTask DisposeAsync() { await Task.Delay(1); Console.WriteLine("disposed " + name); }
}
class Duck { public Task DisposeAsync() { Console.WriteLine("duck"); return Task.CompletedTask; } }
class Squares(int count) : IAsyncEnumerable<(int, long)>
{
    public async IAsyncEnumerator<(int, long)> GetAsyncEnumerator(CancellationToken token = default)
    {
        for (var i = 0; i < count; i++) { await Task.Yield(); yield return (i, i * i); }
    }
}
struct ToPool : ICriticalNotifyCompletion
{
    public ToPool GetAwaiter() => this;
    public bool IsCompleted => false;
    public void GetResult() { }
    public void OnCompleted(Action next) => throw new NotSupportedException();
    public void UnsafeOnCompleted(Action next) => ThreadPool.UnsafeQueueUserWorkItem(_ => next(), null);
}
class Deferred<T>(Func<Task<T>> start) : Lazy<Task<T>>(start)
{
    public TaskAwaiter<T> GetAwaiter() => Value.GetAwaiter();
}
