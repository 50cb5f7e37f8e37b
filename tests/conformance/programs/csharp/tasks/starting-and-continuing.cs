// Pins cold tasks, StartNew and Unwrap, attached children, ContinueWith's filters, tokens and
// ExecuteSynchronously, and which thread may run a task by waiting for it.
static bool OnPool() => Thread.CurrentThread.IsThreadPoolThread;
static void Try(string name, Action action)
{
    try { action(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}
const TaskContinuationOptions Inline = TaskContinuationOptions.ExecuteSynchronously;

var cancellation = new CancellationTokenSource();
var cold = new Task(() => Console.WriteLine("never"), cancellation.Token);
Console.WriteLine($"{cold.Status}, waited: {cold.Wait(5)}");
var eager = new TaskCompletionSource().Task.ContinueWith(_ => { }, cancellation.Token);
var gate = new TaskCompletionSource();
var lazy = gate.Task.ContinueWith(_ => { }, cancellation.Token, TaskContinuationOptions.LazyCancellation | Inline, TaskScheduler.Default);
Try("start a continuation", () => lazy.Start());
cancellation.Cancel();
Console.WriteLine($"cold {cold.Status}, eager {eager.Status}, lazy {lazy.Status}");
gate.SetResult();
Console.WriteLine($"lazy {lazy.Status}");
Try("start a finished task", () => cold.Start());
Console.WriteLine(Task.Run(() => Task.CompletedTask, cancellation.Token).Status);
Try("cancelled Run", () => Task.Run(() => Console.WriteLine("never"), cancellation.Token).Wait());

var failing = new Task(() => throw new FormatException($"on pool: {OnPool()}"));
failing.RunSynchronously();
Console.WriteLine(failing.Exception.InnerException.Message);
Console.WriteLine($"Run waited for by main, on pool: {Task.Run(OnPool).Result}");
Console.WriteLine($"LongRunning: {Task.Factory.StartNew(() => (OnPool(), Thread.CurrentThread.IsBackground), TaskCreationOptions.LongRunning).Result}");
Console.WriteLine($"{Task.Run(() => { }).CreationOptions} {Task.Factory.StartNew(state => (int)state + 1, 4).Result}");

var release = new TaskCompletionSource<int>();
var nested = Task.Factory.StartNew(async () => await release.Task);
nested.Wait();
Console.WriteLine($"inner {nested.Result.Status}, same task: {nested.Unwrap() == nested.Result}");
var outer = new TaskCompletionSource<Task<int>>();
var proxy = outer.Task.Unwrap();
outer.SetResult(release.Task);
Console.WriteLine(proxy.Status);
release.SetResult(5);
Console.WriteLine($"{proxy.Status} {proxy.Result}");

var source = new TaskCompletionSource<int>();
var skipped = source.Task.ContinueWith(_ => Console.WriteLine("never"), TaskContinuationOptions.OnlyOnFaulted);
var after = skipped.ContinueWith(t => Console.WriteLine($"after {t.Status}, on pool: {OnPool()}"), Inline);
source.SetResult(2);
Console.WriteLine($"queued though finished: {source.Task.ContinueWith(t => (t.Result, OnPool())).Result}");
var asynchronous = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
var before = asynchronous.Task.ContinueWith(_ => OnPool(), Inline);
asynchronous.SetResult();
Console.WriteLine($"before: {before.Result}, afterwards: {asynchronous.Task.ContinueWith(_ => OnPool(), Inline).Result}");
Try("no state left", () => source.Task.ContinueWith(_ => { }, TaskContinuationOptions.OnlyOnFaulted | TaskContinuationOptions.NotOnFaulted));

TaskCompletionSource child = null;
var parent = new Task(() => child = new TaskCompletionSource(TaskCreationOptions.AttachedToParent));
parent.Start();
Console.WriteLine($"parent done: {parent.Wait(200)}, {parent.Status}");
child.SetException(new FormatException("child"));
Try("await the parent", () => parent.GetAwaiter().GetResult());
Try("Run denies children", () => Task.Run(() => { new TaskCompletionSource(TaskCreationOptions.AttachedToParent); }).Wait());
Try("cancelled child", () => Task.Factory.StartNew(() => new TaskCompletionSource(TaskCreationOptions.AttachedToParent).SetCanceled()).Wait());
Try("fault already seen", () => Task.Factory.StartNew(() =>
{
    var seen = Task.Factory.StartNew(() => throw new FormatException(), TaskCreationOptions.AttachedToParent);
    try { seen.Wait(); } catch (AggregateException) { }
}).Wait());

var both = new[] { Task.FromResult(1), Task.FromResult(2) };
Console.WriteLine(Task.Factory.ContinueWhenAll(both, all => all[0].Result + all[1].Result).Result);
Console.WriteLine(Task.Factory.ContinueWhenAny(both, one => one.Result).Result);
