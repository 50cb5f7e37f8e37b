// Pins: a timer's callbacks run on the pool and overlap; Change and Dispose; DisposeAsync waits for a running callback;
// System.Timers.Timer swallows its handler's exception and stops after one tick without AutoReset.
int inside = 0;
var overlapped = new ManualResetEventSlim();
var periodic = new Timer(_ =>
{
    if (Interlocked.Increment(ref inside) == 2) overlapped.Set();
    overlapped.Wait();
}, null, 0, 20);
Console.WriteLine($"callbacks overlap: {overlapped.Wait(5000)}");
periodic.Dispose();
Console.WriteLine($"Change after Dispose: {periodic.Change(0, 0)}");

var started = new ManualResetEventSlim();
var slow = new Timer(state =>
{
    Console.WriteLine($"state is the timer: {state is Timer}, on the pool: {Thread.CurrentThread.IsThreadPoolThread}");
    started.Set();
    Thread.Sleep(100);
    Console.WriteLine("callback ends");
});
slow.Change(TimeSpan.FromHours(1), Timeout.InfiniteTimeSpan);
Console.WriteLine($"active timers: {Timer.ActiveCount}");
slow.Change(10, 0);
started.Wait();
await slow.DisposeAsync();
Console.WriteLine("disposed");

try { _ = new Timer(_ => { }, null, -2, 0); }
catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.Message); }

int ticks = 0;
var ticked = new ManualResetEventSlim();
using var component = new System.Timers.Timer(10) { AutoReset = false };
component.Elapsed += (sender, e) =>
{
    ticks++;
    ticked.Set();
    throw new InvalidOperationException("swallowed");
};
component.Start();
ticked.Wait();
Thread.Sleep(100);
Console.WriteLine($"ticks: {ticks}, enabled: {component.Enabled}");
