// Pins that an await whose task finishes between its check and its subscription leaves the thread,
// that filters outside a task do not see its exceptions, and the corners of async iterators and loops.
using System.Runtime.CompilerServices;
using Microsoft.VisualStudio.Threading;

static bool Saw(Exception e) { Console.WriteLine($"filter saw {e.GetType().Name}"); return true; }
static async Task<bool> ResumesOnPool() { await new LateAwaiter(); return Thread.CurrentThread.IsThreadPoolThread; }
Console.WriteLine(ResumesOnPool().Result);

try { new Task(() => throw new FormatException()).RunSynchronously(); } catch (Exception e) when (Saw(e)) { }
try { Parallel.For(0, 1, i => throw new FormatException()); } catch (Exception e) when (Saw(e)) { }
var stop = new CancellationTokenSource();
stop.Token.Register(() => throw new FormatException());
try { stop.Cancel(); } catch (Exception e) when (Saw(e)) { }

static async IAsyncEnumerable<int> Numbers(bool fails)
{
    for (int i = 1; i <= 4; i++) { await Task.Yield(); yield return i; }
    if (fails) throw new FormatException("from the source");
}
int sum = 0;
await Parallel.ForEachAsync(Numbers(false), async (n, token) => { await Task.Delay(1, token); Interlocked.Add(ref sum, n); });
Console.WriteLine(sum);
try { await Parallel.ForEachAsync(Numbers(true), (n, token) => ValueTask.CompletedTask); }
catch (FormatException e) { Console.WriteLine(e.Message); }
var failing = Parallel.ForEachAsync(new[] { 1, 2 }, async (n, token) =>
{
    if (n == 2) throw new FormatException();
    await Task.Delay(-1, token);
});
await failing.NoThrowAwaitable();
Console.WriteLine($"{failing.Status}: {string.Join(" ", failing.Exception.InnerExceptions.Select(e => e.GetType().Name))}");
var timedOut = Parallel.ForAsync(0, 2, new CancellationTokenSource(10).Token, async (n, token) => await Task.Delay(-1, token));
try { await timedOut; } catch (Exception e) { Console.WriteLine($"{timedOut.Status} {e.GetType().Name}"); }

var gate = new AsyncSemaphore(1);
var held = await gate.EnterAsync();
var next = gate.EnterAsync();
Console.WriteLine($"{next.IsCompleted} {gate.CurrentCount}");
held.Dispose();
using (await next) Console.WriteLine(gate.CurrentCount);

AsyncLazy<int> lazy = null;
Task<int> spunOff = null;
lazy = new AsyncLazy<int>(async () =>
{
    using (lazy.SuppressRelevance()) spunOff = lazy.GetValueAsync();
    await Task.Yield();
    return 3;
});
Console.WriteLine($"{lazy.GetValue()} {await spunOff} {lazy}");

sealed class LateAwaiter : INotifyCompletion
{
    readonly TaskCompletionSource source = new();
    public LateAwaiter GetAwaiter() => this;
    public bool IsCompleted { get { bool was = source.Task.IsCompleted; source.SetResult(); return was; } }
    public void OnCompleted(Action continuation) => source.Task.GetAwaiter().OnCompleted(continuation);
    public void GetResult() { }
}
