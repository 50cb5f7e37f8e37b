// Iterators are lazy and run their finally blocks on disposal; so do async ones. Any type can be awaitable.
using System.Collections;
using System.Runtime.CompilerServices;

var numbers = Numbers(3);
Console.WriteLine("nothing has run");
foreach (var n in numbers) { Console.WriteLine(n); if (n == 2) break; }
Console.WriteLine(string.Join(",", numbers));
using (var manual = Numbers(3).GetEnumerator())
    Console.WriteLine($"{manual.Current} {manual.MoveNext()} {manual.Current}");
var unstarted = Numbers(3).GetEnumerator();
unstarted.Dispose();
Console.WriteLine(unstarted.MoveNext());
var failing = Failing().GetEnumerator();
try { while (failing.MoveNext()) Console.WriteLine(failing.Current); }
catch (FormatException) { Console.WriteLine("threw, then " + failing.MoveNext()); }
Console.WriteLine(string.Join(",", Tree(3)) + " " + string.Join(",", Fibonacci().Where(n => n % 2 == 0).Take(5)));
foreach (int boxed in (IEnumerable)new List<int> { 1, 2 }) Console.Write(boxed);
foreach (var (key, value) in new Dictionary<string, int> { ["a"] = 1 }) Console.Write(key + value);
foreach (var step in new Steps()) Console.Write(step);
Console.WriteLine();

await foreach (var tick in Ticks(5)) { Console.WriteLine("tick " + tick); if (tick == 1) break; }
using var source = new CancellationTokenSource();
try
{
    await foreach (var tick in Ticks(5).WithCancellation(source.Token).ConfigureAwait(false)) source.Cancel();
}
catch (OperationCanceledException) { Console.WriteLine("cancelled"); }

var signal = new Signal();
var waiting = Wait(signal);
Console.WriteLine("suspended: " + !waiting.IsCompleted);
signal.Fire("fired");
Console.WriteLine("completed inline: " + waiting.IsCompleted);
await Wait(signal);
await TimeSpan.FromMilliseconds(1);
Console.WriteLine(await Quick(1) + await Quick(0));

static async Task Wait(Signal signal) => Console.WriteLine(await signal);
static async ValueTask<int> Quick(int wait) { if (wait > 0) await Task.Delay(wait); return wait + 1; }
static IEnumerable<int> Numbers(int count)
{
    Console.WriteLine("start");
    try
    {
        try { while (count > 0) yield return count--; }
        finally { Console.WriteLine("inner finally"); }
        yield break;
    }
    finally { Console.WriteLine("outer finally"); }
}
static IEnumerable Failing() { yield return 'x'; throw new FormatException(); }
static IEnumerable<int> Tree(int depth)
{
    if (depth == 0) yield break;
    foreach (var n in Tree(depth - 1)) yield return n;
    yield return depth;
    foreach (var n in Tree(depth - 1)) yield return n;
}
static IEnumerable<long> Fibonacci() { for (var (a, b) = (0L, 1L); ; (a, b) = (b, a + b)) yield return a; }
static async IAsyncEnumerable<int> Ticks(int count, [EnumeratorCancellation] CancellationToken token = default)
{
    try { for (var i = 0; i < count; i++) { await Task.Delay(1, token); yield return i; } }
    finally { await Task.Yield(); Console.WriteLine("ticks cleaned up"); }
}

class Steps
{
    public Cursor GetEnumerator() => new();
    public struct Cursor
    {
        public int Current { get; private set; }
        public bool MoveNext() => ++Current < 4;
    }
}
class Signal
{
    Action? continuation;
    string? result;
    public void Fire(string value) { result = value; continuation?.Invoke(); }
    public Awaiter GetAwaiter() => new(this);
    public readonly struct Awaiter(Signal signal) : INotifyCompletion
    {
        public bool IsCompleted => signal.result != null;
        public void OnCompleted(Action next) { Console.WriteLine("OnCompleted"); signal.continuation = next; }
        public string GetResult() => signal.result!;
    }
}
static class Awaitables
{
    public static TaskAwaiter GetAwaiter(this TimeSpan time) => Task.Delay(time).GetAwaiter();
}
