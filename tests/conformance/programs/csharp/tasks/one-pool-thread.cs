// Pins which pool queue each kind of work goes to, and what needs a pool thread at all,
// by leaving the pool a single worker.
using System.Threading.Channels;
using Microsoft.VisualStudio.Threading;

ThreadPool.SetMinThreads(1, 1);
Console.WriteLine(ThreadPool.SetMaxThreads(1, 1));

static async Task Say(Task task, string text) { await task; Console.WriteLine(text); }
static async Task SayAfterYield(string text) { await Task.Yield(); Console.WriteLine(text); }
static async Task SayRead(ChannelReader<string> reader) => Console.WriteLine(await reader.ReadAsync());

var started = new List<Task>();
Task.Run(() =>
{
    started.Add(SayAfterYield("Yield: global"));
    started.Add(Task.Factory.StartNew(() => Console.WriteLine("PreferFairness: global"), TaskCreationOptions.PreferFairness));
    var channel = Channel.CreateUnbounded<string>();
    started.Add(SayRead(channel.Reader));
    channel.Writer.TryWrite("channel: global");
    var source = new TaskCompletionSource();
    started.Add(Say(source.Task, "first await: inline"));
    started.Add(Say(source.Task, "second await: local"));
    started.Add(Say(source.Task, "third await: local"));
    source.SetResult();
    started.Add(Task.Run(() => Console.WriteLine("Run: local")));
    Console.WriteLine($"run by its waiter: {Task.Run(() => true).Result}");
}).Wait();
Task.WaitAll(started);

var occupied = new ManualResetEventSlim();
var release = new ManualResetEventSlim();
Task.Run(() => { occupied.Set(); release.Wait(); });
occupied.Wait();
Console.WriteLine("the pool is busy");

var stop = new CancellationTokenSource();
var queued = Task.Run(() => Console.WriteLine("never"), stop.Token);
var semaphore = new SemaphoreSlim(0);
Task tooLate = semaphore.WaitAsync(stop.Token), timed = semaphore.WaitAsync(5000);
stop.Cancel();
semaphore.Release(2);
var late = Task.Run(() => Console.WriteLine("never"), stop.Token);

var asynchronous = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
var outer = new TaskCompletionSource<Task>(TaskCreationOptions.RunContinuationsAsynchronously);
var never = new TaskCompletionSource().Task;
Task[] combined =
{
    Task.WhenAll(asynchronous.Task, Task.CompletedTask), Task.WhenAny(asynchronous.Task, never),
    asynchronous.Task.WaitAsync(new CancellationTokenSource().Token), outer.Task.Unwrap(),
};
var direct = new Thread(() => asynchronous.Task.Wait());
var indirect = new Thread(() => asynchronous.Task.WaitWithoutInlining());
direct.Start();
indirect.Start();
Thread.Sleep(150);
asynchronous.SetResult();
outer.SetResult(Task.CompletedTask);
Console.WriteLine($"Wait wakes: {direct.Join(5000)}, WaitWithoutInlining wakes: {indirect.Join(100)}");

Task[] watched = [queued, late, tooLate, timed, .. combined];
Console.WriteLine(string.Join(" ", watched.Select(task => task.Status)));
release.Set();
Task.WaitAny(Task.WhenAll(watched));
Console.WriteLine(string.Join(" ", watched.Select(task => task.Status)));
