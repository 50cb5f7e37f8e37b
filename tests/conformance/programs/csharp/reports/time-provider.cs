var time = TimeProvider.System;
var start = time.GetTimestamp();
using var deadline = new CancellationTokenSource(TimeSpan.FromMilliseconds(100), time);
try { await Task.Delay(TimeSpan.FromSeconds(30), time, deadline.Token); }
catch (TaskCanceledException) { Console.WriteLine($"cancelled, and time passed: {time.GetElapsedTime(start) > TimeSpan.FromMilliseconds(50)}"); }
var fired = new TaskCompletionSource<object?>();
await using ITimer timer = time.CreateTimer(fired.SetResult, "state", TimeSpan.FromMilliseconds(10), Timeout.InfiniteTimeSpan);
Console.WriteLine(await fired.Task.WaitAsync(TimeSpan.FromSeconds(30), time));
using var ticks = new PeriodicTimer(TimeSpan.FromMilliseconds(10), time);
Console.WriteLine($"{await ticks.WaitForNextTickAsync()} {new Stopped().GetLocalNow():O}");

class Stopped : TimeProvider
{
    public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch;
}
