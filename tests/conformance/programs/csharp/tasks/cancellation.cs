// Pins cancellation: callback order and thread, exceptions, registrations, linked sources,
// deadlines, disposal, and SemaphoreSlim's queue.
static void Try(string name, Action action)
{
    try { action(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}
static CancellationTokenSource Throwing()
{
    var source = new CancellationTokenSource();
    source.Token.Register(() => throw new FormatException("older"));
    source.Token.Register(() => throw new FormatException("newer"));
    return source;
}

var parent = new CancellationTokenSource();
var removed = parent.Token.Register(() => Console.WriteLine("never"));
parent.Token.Register(state => Console.WriteLine($"oldest {state}"), 1);
var linked = CancellationTokenSource.CreateLinkedTokenSource(parent.Token, CancellationToken.None);
parent.Token.Register(() => { parent.Cancel(); removed.Dispose(); Console.WriteLine($"newest {linked.IsCancellationRequested}"); });
linked.Token.Register((state, token) => throw new FormatException($"linked {token == linked.Token}"), null);
var detached = CancellationTokenSource.CreateLinkedTokenSource(parent.Token);
detached.Dispose();
CancellationTokenSource.CreateLinkedTokenSource(parent.Token).Cancel();
Try("Cancel", () => parent.Cancel());
Console.WriteLine($"detached {detached.IsCancellationRequested}, unregister {removed.Unregister()}");
Try("all", () => Throwing().Cancel());
Try("first", () => Throwing().Cancel(true));
Try("CancelAsync", () => Throwing().CancelAsync().Wait());
Try("late", () => parent.Token.Register(() => throw new FormatException("inside Register")));
Try("throw", () => parent.Token.ThrowIfCancellationRequested());
Console.WriteLine($"{default(CancellationToken) == CancellationToken.None} {CancellationToken.None.CanBeCanceled} {new CancellationTokenSource(0).IsCancellationRequested}");

var timed = new CancellationTokenSource(200);
timed.CancelAfter(-1);
var onPool = new TaskCompletionSource<bool>();
timed.Token.Register(() => onPool.SetResult(Thread.CurrentThread.IsThreadPoolThread));
Console.WriteLine($"disarmed: {!timed.Token.WaitHandle.WaitOne(300)}");
timed.CancelAfter(TimeSpan.FromMilliseconds(5));
Console.WriteLine($"timer on pool: {onPool.Task.Result}, reset: {timed.TryReset()} {new CancellationTokenSource(5000).TryReset()}");

var disposed = new CancellationTokenSource();
var kept = disposed.Token;
disposed.Dispose();
Try("Cancel", () => disposed.Cancel());
Try("Token", () => _ = disposed.Token);
Try("Register", () => kept.Register(() => { }));
Console.WriteLine(kept.IsCancellationRequested);

var slow = new CancellationTokenSource();
var started = new TaskCompletionSource();
var running = slow.Token.Register(() => { started.SetResult(); Thread.Sleep(150); Console.WriteLine("callback ends"); });
var cancelling = slow.CancelAsync();
Console.WriteLine($"flag at once: {slow.IsCancellationRequested}");
started.Task.Wait();
Console.WriteLine($"Unregister: {running.Unregister()}");
running.Dispose();
Console.WriteLine("Dispose returns");
cancelling.Wait();

var semaphore = new SemaphoreSlim(1, 2);
Console.WriteLine($"{semaphore.WaitAsync(parent.Token).Status} {semaphore.Wait(0)} {semaphore.Wait(5)} {semaphore.WaitAsync(5).Result}");
Try("cancelled Wait", () => semaphore.Wait(parent.Token));
async Task<bool> Enter(Task wait) { await wait; return Thread.CurrentThread.IsThreadPoolThread; }
Task one = semaphore.WaitAsync(), two = semaphore.WaitAsync();
var entered = Enter(one);
Console.WriteLine($"{semaphore.Release()} {one.Status} {two.Status} {semaphore.CurrentCount} on pool: {entered.Result}");
semaphore.Release(2);
Try("too many", () => semaphore.Release(2));
semaphore.Wait();
var giveUp = new CancellationTokenSource();
var abandoned = semaphore.WaitAsync(giveUp.Token);
giveUp.Cancel();
Try("cancelled WaitAsync", () => abandoned.GetAwaiter().GetResult());
var stranded = semaphore.WaitAsync();
semaphore.Dispose();
Try("disposed", () => semaphore.Release());
Console.WriteLine(stranded.Status);
Try("negative", () => new SemaphoreSlim(-1));
