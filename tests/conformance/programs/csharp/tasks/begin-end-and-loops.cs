// Pins FromAsync, TaskToAsyncResult, a task as an IAsyncResult, AsyncCompletedEventArgs, Progress,
// PeriodicTimer and Parallel.
using System.ComponentModel;

static void Try(string name, Action action)
{
    try { action(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}

var source = new TaskCompletionSource<int>();
IAsyncResult asResult = source.Task;
var handle = asResult.AsyncWaitHandle;
source.Task.ContinueWith(_ => Console.WriteLine($"handle set first: {handle.WaitOne(0)}"), TaskContinuationOptions.ExecuteSynchronously);
IAsyncResult Begin(Task<int> task, AsyncCallback callback, object state)
{
    var result = TaskToAsyncResult.Begin(task, callback, state);
    Console.WriteLine($"Begin returns, synchronously: {result.CompletedSynchronously}, state {result.AsyncState}");
    return result;
}
int End(IAsyncResult result) { Console.WriteLine("End"); return TaskToAsyncResult.End<int>(result); }

var wrapped = Task<int>.Factory.FromAsync(Begin, End, source.Task, "a");
source.SetResult(1);
Console.WriteLine($"{wrapped.Status} {wrapped.Result} {wrapped.AsyncState} {asResult.CompletedSynchronously}");
Console.WriteLine(Task.Factory.FromAsync<Task<int>, int>(Begin, End, Task.FromResult(2), "b").Result);
Console.WriteLine(Task<int>.Factory.FromAsync(Begin, End, Task.FromException<int>(new OperationCanceledException()), null).Status);
Console.WriteLine(Task<int>.Factory.FromAsync(Begin, End, Task.FromException<int>(new FormatException()), null).Status);
Try("Begin throws", () => Task.Factory.FromAsync((callback, state) => throw new FormatException("early"), result => { }, null));
Try("foreign result", () => TaskToAsyncResult.End(source.Task));
source = new TaskCompletionSource<int>();
wrapped = Task<int>.Factory.FromAsync(Begin(source.Task, null, null), End);
source.SetResult(3);
Console.WriteLine(wrapped.Result);

Try("failed", () => _ = new Done(new FormatException(), false).Value);
Try("cancelled", () => _ = new Done(null, true).Value);

var reported = new TaskCompletionSource<string>();
IProgress<int> progress = new Progress<int>(n => reported.SetResult($"{n} on pool: {Thread.CurrentThread.IsThreadPoolThread}"));
progress.Report(50);
Console.WriteLine(reported.Task.Result);

var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(300));
var tick = timer.WaitForNextTickAsync();
Try("two waits", () => timer.WaitForNextTickAsync());
Console.WriteLine(await tick);
try { await timer.WaitForNextTickAsync(new CancellationTokenSource(10).Token); }
catch (OperationCanceledException e) { Console.WriteLine(e.GetType().Name); }
tick = timer.WaitForNextTickAsync();
timer.Dispose();
Console.WriteLine($"{await tick} {await timer.WaitForNextTickAsync()}");

int sum = 0;
Console.WriteLine($"{Parallel.For(0, 10, i => Interlocked.Add(ref sum, i)).IsCompleted} {sum}");
Parallel.ForEach(new[] { 1, 2, 3 }, () => 0, (item, loop, local) => local + item, local => Interlocked.Add(ref sum, local));
Parallel.Invoke(() => Interlocked.Increment(ref sum), () => Interlocked.Increment(ref sum));
await Parallel.ForAsync(0, 4, async (i, token) => { await Task.Yield(); Interlocked.Add(ref sum, i); });
Console.WriteLine(sum);
var serial = new ParallelOptions { MaxDegreeOfParallelism = 1 };
var broken = Parallel.For(0, 10, serial, (i, loop) => { if (i == 3) loop.Break(); });
Console.WriteLine($"{broken.IsCompleted} {broken.LowestBreakIteration} {Parallel.For(0, 10, (i, loop) => loop.Stop()).LowestBreakIteration == null}");
Try("For", () => Parallel.For(0, 5, serial, i => throw new FormatException($"item {i}")));
Try("cancelled For", () => Parallel.For(0, 5, new ParallelOptions { CancellationToken = new CancellationToken(true) }, i => { }));
Try("ForEachAsync", () => Parallel.ForEachAsync(new[] { 1, 2 }, serial, (i, token) => throw new FormatException($"item {i}")).GetAwaiter().GetResult());

sealed class Done(Exception error, bool cancelled) : AsyncCompletedEventArgs(error, cancelled, null)
{
    public int Value { get { RaiseExceptionIfNecessary(); return 1; } }
}
