// Pins: a capture keeps the values of its moment; threads, timers and QueueUserWorkItem capture, and the Unsafe forms
// do not; pool threads are cleared between items; Run restores both contexts; SuppressFlow, nested and undone
// elsewhere; the base SynchronizationContext posts to the pool and sends on the spot.
var user = new AsyncLocal<string>();
var done = new AutoResetEvent(false);
void Show(string where)
{
    Console.WriteLine($"{where}: '{user.Value}'");
    done.Set();
}

user.Value = "early";
ExecutionContext early = ExecutionContext.Capture()!;
var thread = new Thread(() => Show("thread"));
using var timer = new Timer(_ => Show("timer"), null, Timeout.Infinite, Timeout.Infinite);
user.Value = "late";
thread.Start();
done.WaitOne();
timer.Change(1, Timeout.Infinite);
done.WaitOne();
new Thread(() => Show("unsafe thread")).UnsafeStart();
done.WaitOne();
ThreadPool.QueueUserWorkItem(_ => Show("queued"));
done.WaitOne();
for (int i = 0; i < 2; i++)
{
    ThreadPool.UnsafeQueueUserWorkItem(_ =>
    {
        string seen = $"unsafe, context {SynchronizationContext.Current != null}, was '{user.Value}'";
        user.Value = "left behind";
        SynchronizationContext.SetSynchronizationContext(new SynchronizationContext());
        Show(seen);
    }, null);
    done.WaitOne();
}

ExecutionContext.Run(early, _ =>
{
    Console.WriteLine($"Run: {user.Value}");
    user.Value = "inside";
    SynchronizationContext.SetSynchronizationContext(new SynchronizationContext());
}, null);
Console.WriteLine($"after Run: {user.Value} {SynchronizationContext.Current == null}");

using (ExecutionContext.SuppressFlow())
{
    using (ExecutionContext.SuppressFlow()) { }
    Console.WriteLine($"suppressed: {ExecutionContext.IsFlowSuppressed()} {user.Value} {ExecutionContext.Capture() == null}");
    ThreadPool.QueueUserWorkItem(_ => Show("queued while suppressed"));
    done.WaitOne();
}
Console.WriteLine($"restored: {ExecutionContext.IsFlowSuppressed()} {user.Value}");
Try("RestoreFlow", ExecutionContext.RestoreFlow);
AsyncFlowControl control = ExecutionContext.SuppressFlow();
var stranger = new Thread(() => Try("Undo elsewhere", () => control.Undo()));
stranger.Start();
stranger.Join();
control.Undo();

var plain = new SynchronizationContext();
plain.Send(_ => Console.WriteLine($"Send on the pool: {Thread.CurrentThread.IsThreadPoolThread}"), null);
plain.Post(state => Show($"{state} on the pool: {Thread.CurrentThread.IsThreadPoolThread}"), "Post");
done.WaitOne();

static void Try(string what, Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message}"); }
}
