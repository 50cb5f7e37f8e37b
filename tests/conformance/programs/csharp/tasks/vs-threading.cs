// Pins the helpers of Microsoft.VisualStudio.Threading: TplExtensions, WithCancellation, AsyncLazy
// and the asynchronous events.
using Microsoft.VisualStudio.Threading;

static void Try(string name, Action action)
{
    try { action(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}
static void Await(string name, Task task) => Try(name, () => task.GetAwaiter().GetResult());
static bool OnPool() => Thread.CurrentThread.IsThreadPoolThread;
var cancelled = new CancellationToken(true);
var failed = Task.WhenAll(Task.FromException<int>(new FormatException("one")), Task.FromException<int>(new FormatException("two")));

Await("AppendAction", failed.AppendAction(() => Console.WriteLine($"appended on pool: {OnPool()}")));
var copy = new TaskCompletionSource<int[]>();
failed.ApplyResultTo(copy);
Try("ApplyResultTo", () => copy.Task.Wait());
TaskCompletionSource<int> source = new(), target = new();
((Task)source.Task).ApplyResultTo(target);
source.SetResult(4);
Console.WriteLine($"{target.Task.Status} {target.Task.Result}");
Try("WaitWithoutInlining", () => failed.WaitWithoutInlining());
failed.Forget();

source = new();
Console.WriteLine($"attached: {Task.Factory.StartNew(() => { source.Task.AttachToParent(); }).Wait(150)} {Task.Run(() => { source.Task.AttachToParent(); }).Wait(5000)}");
Await("WithTimeout", source.Task.WithTimeout(TimeSpan.FromMilliseconds(10)));
var giveUp = new CancellationTokenSource();
var abandoned = source.Task.WithCancellation(giveUp.Token);
giveUp.Cancel();
Await("WithCancellation", abandoned);
var called = new TaskCompletionSource<string>();
var apm = source.Task.ToApm(result => called.SetResult($"callback {result.AsyncState} on pool: {OnPool()}"), "state");
source.SetResult(5);
Console.WriteLine($"{called.Task.Result} {apm.Result} {apm == source.Task} {source.Task.ToApm(null, null) == source.Task}");
Console.WriteLine(source.Task.WithTimeout(TimeSpan.FromSeconds(5)).Result);

var latest = new TaskCompletionSource<int>();
var following = TplExtensions.FollowCancelableTaskToCompletion(() => latest.Task, CancellationToken.None);
var replaced = latest;
latest = new();
replaced.SetCanceled();
Console.WriteLine(following.Status);
latest.SetResult(6);
Console.WriteLine(following.Result);
latest = new();
giveUp = new();
following = TplExtensions.FollowCancelableTaskToCompletion(() => latest.Task, giveUp.Token);
latest.SetCanceled();
Console.WriteLine($"same task again: {following.Wait(20)}");
giveUp.Cancel();
Await("ultimate", following);

AsyncEventHandler<int> handlers = null;
Await("no handlers", handlers.InvokeAsync(null, 0));
handlers += async (sender, n) => { await Task.Delay(5); Console.WriteLine($"first {n}"); throw new OperationCanceledException("stop"); };
handlers += (sender, n) => { Console.WriteLine($"second {n}"); return Task.CompletedTask; };
Await("InvokeAsync", handlers.InvokeAsync(null, 7));

var signal = new AutoResetEvent(true);
Console.WriteLine($"{signal.ToTask(-1, cancelled).Result} {signal.ToTask(0, cancelled).Result} {signal.ToTask(5).Result}");
Try("ToTask", () => signal.ToTask(-1, cancelled));
var signalled = signal.ToTask();
signal.Set();
Console.WriteLine(signalled.Result);
giveUp = new();
signalled = signal.ToTask(cancellationToken: giveUp.Token);
giveUp.Cancel();
Await("cancelled ToTask", signalled);

int runs = 0;
var value = new TaskCompletionSource<Resource>();
var lazy = new AsyncLazy<Resource>(() => { Console.WriteLine($"factory {++runs} on pool: {OnPool()}"); return value.Task; }, null);
Try("cancelled first", () => lazy.GetValueAsync(cancelled));
Console.WriteLine($"{lazy.IsValueCreated} {lazy}");
var asked = lazy.GetValueAsync();
Console.WriteLine($"{lazy.IsValueCreated} {lazy.IsValueFactoryCompleted} {lazy.GetValueAsync(cancelled).Status}");
var disposing = lazy.DisposeValueAsync();
value.SetResult(new Resource());
disposing.Wait();
Console.WriteLine($"{asked.Result} {lazy.IsValueDisposed}");
Try("disposed", () => lazy.GetValue());
AsyncLazy<int> recursive = null;
recursive = new AsyncLazy<int>(async () => { runs++; await Task.Yield(); return await recursive.GetValueAsync(); }, null);
Await("recursive", recursive.GetValueAsync());
Await("cached", recursive.GetValueAsync());
Console.WriteLine($"{runs} {recursive}");

var manual = new AsyncManualResetEvent();
var auto = new AsyncAutoResetEvent();
Task opened = manual.WaitAsync(), one = auto.WaitAsync(), two = auto.WaitAsync();
manual.Set();
manual.Reset();
auto.Set();
Task.WaitAll(opened, one);
Console.WriteLine($"{manual.IsSet} {manual.WaitAsync().IsCompleted} {two.IsCompleted}");

await failed.NoThrowAwaitable();
await TaskScheduler.Default;
Console.WriteLine($"switched: {OnPool()}");

sealed class Resource : IDisposable
{
    public void Dispose() => Console.WriteLine("value disposed");
}
