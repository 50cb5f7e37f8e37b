// Delays, timeouts and deadlines on a TimeProvider that a test moves by hand.
class ManualClock : TimeProvider
{
    readonly List<FakeTimer> timers = [];
    DateTimeOffset now = DateTimeOffset.UnixEpoch;
    public override DateTimeOffset GetUtcNow() => now;
    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var t = new FakeTimer(() => callback(state), now + dueTime);
        timers.Add(t);
        return t;
    }
    public void Advance(TimeSpan by)
    {
        now += by;
        foreach (var t in timers.Where(t => t.Due <= now).ToArray()) { timers.Remove(t); t.Fire(); }
    }
    sealed record FakeTimer(Action Fire, DateTimeOffset Due) : ITimer
    {
        public bool Change(TimeSpan dueTime, TimeSpan period) => true;
        public void Dispose() => Console.WriteLine("timer disposed");
        public ValueTask DisposeAsync() => default;
    }
}

class Program
{
    static void Main()
    {
        var clock = new ManualClock();
        var delay = Task.Delay(TimeSpan.FromHours(1), clock);
        var cts = new CancellationTokenSource(TimeSpan.FromHours(2), clock);
        var bounded = new TaskCompletionSource().Task.WaitAsync(TimeSpan.FromMinutes(90), clock);
        clock.Advance(TimeSpan.FromMinutes(61));
        Console.WriteLine($"{delay.Status} {bounded.Status} {cts.IsCancellationRequested} {clock.GetUtcNow():HH:mm}");
        clock.Advance(TimeSpan.FromHours(1));
        Console.WriteLine($"{bounded.Status} {cts.IsCancellationRequested}");
    }
}
