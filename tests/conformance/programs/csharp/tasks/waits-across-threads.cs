// Pins SemaphoreSlim's order between blocked and async waiters, a Cancel in the middle of another,
// callbacks sent to a context, and blocking waits that a token or a timeout ends.
var semaphore = new SemaphoreSlim(0);
var blocked = new Thread(() => semaphore.Wait());
blocked.Start();
Thread.Sleep(1500); // Wait spins before it blocks, for a long time on a busy machine.
var behindThread = semaphore.WaitAsync();
semaphore.Release();
blocked.Join();
Console.WriteLine($"a blocked thread goes first: {!behindThread.IsCompleted}");
blocked = new Thread(() => semaphore.Wait());
blocked.Start();
Thread.Sleep(1500);
semaphore.Release();
Console.WriteLine($"a later Wait queues behind: {behindThread.IsCompleted} {!blocked.Join(100)}");
semaphore.Release();
blocked.Join();

var stop = new CancellationTokenSource();
using var inside = new ManualResetEventSlim();
using var leave = new ManualResetEventSlim();
stop.Token.Register(() => Console.WriteLine("older callback"));
var running = stop.Token.Register(() => { inside.Set(); leave.Wait(); });
var canceller = new Thread(stop.Cancel);
canceller.Start();
inside.Wait();
stop.Cancel();
var disposing = running.DisposeAsync().AsTask();
Console.WriteLine($"the second Cancel returns, disposed: {disposing.IsCompleted}");
leave.Set();
canceller.Join();
disposing.Wait();

stop = new CancellationTokenSource();
SynchronizationContext.SetSynchronizationContext(new SendingContext());
stop.Token.Register(() => Console.WriteLine("callback"), useSynchronizationContext: true);
SynchronizationContext.SetSynchronizationContext(null);
stop.Cancel();

var never = new TaskCompletionSource().Task;
Action<CancellationToken>[] waits =
{
    token => never.Wait(token),
    token => Task.WaitAll(new[] { never, Task.CompletedTask }, token),
    token => Task.WaitAny(new[] { never }, token),
    token => semaphore.Wait(token),
};
foreach (var wait in waits)
{
    using var deadline = new CancellationTokenSource(10);
    try { wait(deadline.Token); }
    catch (OperationCanceledException e) { Console.WriteLine($"{e.GetType().Name} {e.CancellationToken == deadline.Token}"); }
}
Console.WriteLine($"{Task.WaitAll(new[] { never }, 10)} {never.Status} {semaphore.AvailableWaitHandle.WaitOne(0)}");
semaphore.Release();
Console.WriteLine($"{semaphore.AvailableWaitHandle.WaitOne(0)} {semaphore.Wait(0)} {semaphore.AvailableWaitHandle.WaitOne(0)}");

sealed class SendingContext : SynchronizationContext
{
    public override void Send(SendOrPostCallback d, object state)
    {
        Console.WriteLine("Send begins");
        d(state);
        Console.WriteLine("Send ends");
    }
}
