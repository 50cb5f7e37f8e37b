// Pins that Forget and NoThrowAwaitable leave a fault unobserved, while Unwrap passes the duty on; that ApplyResultTo
// loses the token; that NoThrowAwaitable and InvokeAsync capture the context; that ToApm queues its callback even for
// a finished task; that WithTimeout rethrows as await does; and AsyncLazy's blocking GetValue and SuppressRelevance.
using Microsoft.VisualStudio.Threading;

var seen = new List<string>();
TaskScheduler.UnobservedTaskException += (sender, e) => seen.Add(e.Exception.InnerException.Message);
static Task Fail(string name) => Task.FromException(new FormatException(name));
static Task Unwrapped(string name)
{
    var outer = new TaskCompletionSource<Task>();
    var proxy = outer.Task.Unwrap();
    outer.SetResult(Fail(name));
    return proxy;
}
static void Abandon()
{
    Fail("Forget").Forget();
    Fail("NoThrowAwaitable").NoThrowAwaitable().GetAwaiter().GetResult();
    _ = Unwrapped("Unwrap");
    _ = Unwrapped("Unwrap, read").Exception;
}
Abandon();
GC.Collect();
GC.WaitForPendingFinalizers();
Console.WriteLine(string.Join("; ", seen.Order(StringComparer.Ordinal)));

var stop = new CancellationTokenSource();
stop.Cancel();
var copy = new TaskCompletionSource<int>();
Task.FromCanceled<int>(stop.Token).ApplyResultTo(copy);
try { copy.Task.GetAwaiter().GetResult(); }
catch (OperationCanceledException e) { Console.WriteLine($"{copy.Task.Status}, token kept: {e.CancellationToken == stop.Token}"); }

static async Task Quietly(Task task) => await task.NoThrowAwaitable();
TaskCompletionSource quiet = new(), handled = new();
AsyncEventHandler handlers = (sender, e) => handled.Task;
handlers += (sender, e) => { Console.WriteLine("second handler"); return Task.CompletedTask; };
SynchronizationContext.SetSynchronizationContext(new TellingContext());
Task resumed = Quietly(quiet.Task), raised = handlers.InvokeAsync(null, EventArgs.Empty);
SynchronizationContext.SetSynchronizationContext(null);
quiet.SetResult();
handled.SetResult();
Console.WriteLine($"{resumed.Status} {raised.Status}");

var called = new TaskCompletionSource<bool>();
Task.FromResult(1).ToApm(_ => called.SetResult(Thread.CurrentThread.IsThreadPoolThread), null);
Console.WriteLine($"callback on the pool: {called.Task.Result}");

try { Task.WhenAll(Fail("one"), Fail("two")).WithTimeout(TimeSpan.FromSeconds(5)).GetAwaiter().GetResult(); }
catch (FormatException e) { Console.WriteLine($"WithTimeout: {e.Message}"); }

AsyncLazy<int> lazy = null;
Task<int> inner = null;
lazy = new AsyncLazy<int>(async () =>
{
    await Task.Delay(10);
    using (lazy.SuppressRelevance()) inner = lazy.GetValueAsync();
    return 7;
}, null);
Console.WriteLine($"{lazy.GetValue()} {inner.Result}");

sealed class TellingContext : SynchronizationContext
{
    public override void Post(SendOrPostCallback d, object state)
    {
        Console.WriteLine("posted");
        d(state);
    }
}
