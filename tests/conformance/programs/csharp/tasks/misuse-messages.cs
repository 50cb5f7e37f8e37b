// The exceptions for arguments and states that tasks, loops and timers reject.
Try(() => Task.FromResult(1).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing));
Try(() => new ParallelOptions().MaxDegreeOfParallelism = 0);
Try(() => new ParallelOptions().MaxDegreeOfParallelism = -2);
Try(() => Task.Delay(TimeSpan.FromDays(60)));
Try(() => new TaskCompletionSource().Task.Start());
Try(() => TaskScheduler.FromCurrentSynchronizationContext());
Try(() =>
{
    var timer = new System.Timers.Timer(10);
    timer.Dispose();
    timer.Start();
});
Try(() => throw new System.Net.ProtocolViolationException("bad frame"));

static void Try(Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
