using System.Diagnostics;

// A native driver sets an event for each frame that is ready. Each run tries one use of it, or of another handle.
var frameReady = new AutoResetEvent(false);
var shutdown = new CancellationTokenSource();
Action[] uses =
[
    AWaitRunsOutOfPatience, ThreeViewersWaitForAFrameEach, AWaitIsCancelled,
    ASignalMeetsACancellation, OneWaitTakesOnePermit, AManualEventStaysSet,
];
uses[Random.Shared.Next(uses.Length)]();
Console.WriteLine("Every wait ended as it should.");

void AWaitRunsOutOfPatience()
{
    Task<bool> viewer = frameReady.WaitOneAsync(Timeout.InfiniteTimeSpan, shutdown.Token);
    int patience = Random.Shared.Next(6) switch { 0 => 0, 1 => Random.Shared.Next(200, 3000), _ => Random.Shared.Next(100, 150) };
    var clock = Stopwatch.StartNew();
    Task<bool> impatient = frameReady.WaitOneAsync(TimeSpan.FromMilliseconds(patience), shutdown.Token);
    Finish([impatient], "A wait went on long after its timeout.");
    Expect.That(impatient.IsCompletedSuccessfully && !impatient.Result, "A wait that got no signal did not end with false.");
    Expect.That(clock.ElapsedMilliseconds >= patience - 20, "A wait gave up before its timeout.");
    Serve([viewer]);
    AFrameKeepsUntilSomebodyAsks();
}

void ThreeViewersWaitForAFrameEach() => Serve(
[
    frameReady.WaitOneAsync(Timeout.InfiniteTimeSpan, shutdown.Token),
    frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), shutdown.Token),
    frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), CancellationToken.None),
]);

// The token may be cancelled before the wait has begun.
void AWaitIsCancelled()
{
    Task<bool> viewer = frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), shutdown.Token);
    var leave = new CancellationTokenSource();
    if (Random.Shared.Next(3) == 0)
        leave.Cancel();
    Task<bool> leaver = StartLeaver(leave.Token);
    Thread.Sleep(30);
    leave.Cancel();
    Expect.That(Finish([leaver], "A wait went on after its token was cancelled.").IsCanceled, "A cancelled wait did not end as cancelled.");
    Serve([viewer]);
    AFrameKeepsUntilSomebodyAsks();
}

void OneWaitTakesOnePermit()
{
    var freeBuffers = new Semaphore(0, 2);
    Task<bool> writer = freeBuffers.WaitOneAsync(TimeSpan.FromMinutes(5), shutdown.Token);
    freeBuffers.Release(2);
    ExpectTrue(Finish([writer], "A semaphore was released, but its waiter did not wake."));
    Thread.Sleep(30);
    Expect.That(freeBuffers.WaitOne(0), "One wait took two signals.");
    Expect.That(!freeBuffers.WaitOne(0), "A wait ended, but left its signal for another to take.");
}

void AManualEventStaysSet()
{
    var deviceOpen = new ManualResetEvent(true);
    ExpectTrue(Finish([deviceOpen.WaitOneAsync(TimeSpan.FromMinutes(5), shutdown.Token)], "A wait went on, though its event was set."));
    Thread.Sleep(30);
    Expect.That(deviceOpen.WaitOne(0), "A wait reset a manual-reset event.");
}

void ASignalMeetsACancellation()
{
    var lastCall = new CancellationTokenSource();
    Task<bool> torn = frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), lastCall.Token);
    var driver = new Thread(() => frameReady.Set()) { Name = "Driver" };
    driver.Start();
    lastCall.Cancel();
    driver.Join();
    Finish([torn], "A wait went on after its token was cancelled.");
    Thread.Sleep(30);
    if (torn.IsCanceled)
        return;
    ExpectTrue(torn);
    Expect.That(!frameReady.WaitOne(0), "A wait ended, but left its signal for another to take.");
}

// With a token that is cancelled already, the call may throw instead of returning a cancelled task.
Task<bool> StartLeaver(CancellationToken token)
{
    try
    {
        return frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), token);
    }
    catch (OperationCanceledException) when (token.IsCancellationRequested)
    {
        return Task.FromCanceled<bool>(token);
    }
}

void Serve(List<Task<bool>> viewers)
{
    while (viewers.Count > 0)
    {
        Thread.Sleep(100);
        Expect.That(!viewers.Any(viewer => viewer.IsCompleted), "A wait ended without a signal of its own.");
        frameReady.Set();
        Task<bool> served = Finish(viewers, "The event was set, but no viewer woke.");
        ExpectTrue(served);
        viewers.Remove(served);
    }
}

void AFrameKeepsUntilSomebodyAsks()
{
    Thread.Sleep(30);
    frameReady.Set();
    Thread.Sleep(30);
    Task<bool> latecomer = frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), shutdown.Token);
    ExpectTrue(Finish([latecomer], "The event was set, but no viewer woke: the signal did not keep for a later one."));
}

void ExpectTrue(Task<bool> wait) =>
    Expect.That(wait.IsCompletedSuccessfully && wait.Result, "A wait that was signalled did not end with true.");

Task<bool> Finish(List<Task<bool>> waits, string otherwise)
{
    int index = Task.WaitAny(waits.ToArray(), 20_000);
    Expect.That(index >= 0, otherwise);
    return waits[index];
}
