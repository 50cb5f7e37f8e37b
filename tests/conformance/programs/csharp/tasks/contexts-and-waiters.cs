// Pins what an inlined await sees of the current task; how ContinueWith, a context's scheduler and channels treat a
// context; that a blocked waiter wakes before earlier continuations run; which waits never run a task; that
// RunSynchronously waits for children; the token and failure that copies keep; that a plain method's AsyncLocal
// changes stay; and that CancelAfter(0) goes through the timer.
using System.Threading.Channels;

static bool OnPool() => Thread.CurrentThread.IsThreadPoolThread;
static void Use(SynchronizationContext context) => SynchronizationContext.SetSynchronizationContext(context);
const TaskContinuationOptions Inline = TaskContinuationOptions.ExecuteSynchronously;

static async Task<string> Describe(Task task)
{
    await task;
    return $"pool {OnPool()}, current task {Task.CurrentId != null}, default {TaskScheduler.Current == TaskScheduler.Default}";
}
var source = new TaskCompletionSource();
var described = Describe(source.Task);
new Task(source.SetResult).RunSynchronously();
Console.WriteLine($"inlined inside a task: {described.Result}");

var ui = new ManualContext();
Use(ui);
var onContext = TaskScheduler.FromCurrentSynchronizationContext();
source = new TaskCompletionSource();
Task<bool> ordinary = source.Task.ContinueWith(_ => OnPool()), synchronous = source.Task.ContinueWith(_ => OnPool(), Inline);
source.SetResult();
Console.WriteLine($"ContinueWith on a context: pool {ordinary.Result}, synchronous pool {synchronous.Result}, posts {ui.Drain()}");
foreach (var current in new[] { ui, null })
{
    Use(current);
    var scheduled = Task.CompletedTask.ContinueWith(_ => { }, CancellationToken.None, Inline, onContext);
    Console.WriteLine($"its scheduler, context current {current != null}: {scheduled.Status}, posts {ui.Drain()}");
}

static async Task Read(ChannelReader<int> reader) => await reader.ReadAsync();
foreach (var (eager, writers) in new[] { (false, ui), (true, ui), (true, null) })
{
    var channel = Channel.CreateUnbounded<int>(new UnboundedChannelOptions { AllowSynchronousContinuations = eager });
    Use(ui);
    var read = Read(channel.Reader);
    Use(writers);
    channel.Writer.TryWrite(1);
    Console.WriteLine($"channel, synchronous {eager}, same context {writers != null}: read {read.IsCompleted}, posts {ui.Drain()}");
}
Use(null);

source = new TaskCompletionSource();
var waiter = new Thread(source.Task.Wait);
source.Task.ContinueWith(_ => Console.WriteLine($"the waiter woke first: {waiter.Join(5000)}"), Inline);
waiter.Start();
Thread.Sleep(200);
source.SetResult();

static int Here() => Environment.CurrentManagedThreadId;
Task.Run(() =>
{
    var cancellable = Task.Run(Here);
    cancellable.Wait(new CancellationTokenSource().Token);
    Console.WriteLine($"run by a cancellable Wait: {cancellable.Result == Here()}");
    Console.WriteLine($"a proxy run by its waiter: {Task.Run(() => Task.FromResult(Here())).Result == Here()}");
}).Wait();

Task child = null;
new Task(() => child = Task.Factory.StartNew(() => Thread.Sleep(100), TaskCreationOptions.AttachedToParent)).RunSynchronously();
Console.WriteLine($"child after RunSynchronously: {child.Status}");

var stop = new CancellationTokenSource();
var cancelledOnPool = new TaskCompletionSource<bool>();
stop.Token.Register(() => cancelledOnPool.SetResult(OnPool()));
stop.CancelAfter(0);
Console.WriteLine($"CancelAfter(0) on the pool: {cancelledOnPool.Task.Result}");

var copy = new TaskCompletionSource();
copy.SetFromTask(Task.FromCanceled(stop.Token));
var outer = new TaskCompletionSource<Task>();
var unwrapped = outer.Task.Unwrap();
outer.SetResult(Task.FromCanceled(stop.Token));
foreach (var task in new[] { copy.Task, unwrapped })
{
    try { task.GetAwaiter().GetResult(); }
    catch (OperationCanceledException e) { Console.WriteLine($"token kept: {e.CancellationToken == stop.Token}"); }
}
Console.WriteLine(Task.FromException<Task>(new FormatException("outer")).Unwrap().Exception.InnerException.Message);

var local = new AsyncLocal<string>();
Task Change() { local.Value = "changed by a plain method"; return Task.CompletedTask; }
Change().Wait();
Console.WriteLine(local.Value);

sealed class ManualContext : SynchronizationContext
{
    readonly Queue<Action> posted = new();
    public override void Post(SendOrPostCallback d, object state) => posted.Enqueue(() => d(state));

    public int Drain()
    {
        int count = 0;
        for (; posted.TryDequeue(out var run); count++) run();
        return count;
    }
}
