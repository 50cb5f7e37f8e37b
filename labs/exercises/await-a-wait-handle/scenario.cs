using System.Diagnostics;

// A native driver sets an event for each frame that is ready. Three viewers wait for a frame each.
var frameReady = new AutoResetEvent(false);
var shutdown = new CancellationTokenSource();
List<Task<bool>> viewers =
[
    frameReady.WaitOneAsync(Timeout.InfiniteTimeSpan, shutdown.Token),
    frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), shutdown.Token),
    frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), CancellationToken.None),
];

// A fourth runs out of patience, and a fifth is cancelled, perhaps before it has begun.
int patience = Random.Shared.Next(20) switch { 0 => 0, 1 => Random.Shared.Next(200, 3000), _ => Random.Shared.Next(100, 150) };
var clock = Stopwatch.StartNew();
Task<bool> impatient = frameReady.WaitOneAsync(TimeSpan.FromMilliseconds(patience), shutdown.Token);
Finish([impatient], "A wait went on long after its timeout.");
Expect.That(impatient.IsCompletedSuccessfully && !impatient.Result, "A wait that got no signal did not end with false.");
Expect.That(clock.ElapsedMilliseconds >= patience - 20, "A wait gave up before its timeout.");

var leave = new CancellationTokenSource();
if (Random.Shared.Next(4) == 0)
    leave.Cancel();
Task<bool> leaver = StartLeaver();
Thread.Sleep(30);
leave.Cancel();
Expect.That(Finish([leaver], "A wait went on after its token was cancelled.").IsCanceled, "A cancelled wait did not end as cancelled.");
Thread.Sleep(100);

while (viewers.Count > 0)
{
    Expect.That(!viewers.Any(viewer => viewer.IsCompleted), "A wait ended without a signal of its own.");
    frameReady.Set();
    Task<bool> served = Finish(viewers, "The event was set, but no viewer woke.");
    ExpectTrue(served);
    viewers.Remove(served);
    Thread.Sleep(30);
}

// Nobody is waiting now, so this frame has to keep until somebody asks.
frameReady.Set();
Thread.Sleep(30);
Task<bool> latecomer = frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), shutdown.Token);
Finish([latecomer], "The event was set, but no viewer woke: the signal did not keep for a later one.");
ExpectTrue(latecomer);

Action[] endings = [OneWaitTakesOnePermit, AManualEventStaysSet, ASignalMeetsACancellation];
endings[Random.Shared.Next(endings.Length)]();
Console.WriteLine("Each frame went to one viewer.");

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
Task<bool> StartLeaver()
{
    try
    {
        return frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), leave.Token);
    }
    catch (OperationCanceledException) when (leave.IsCancellationRequested)
    {
        return Task.FromCanceled<bool>(leave.Token);
    }
}

void ExpectTrue(Task<bool> wait) =>
    Expect.That(wait.IsCompletedSuccessfully && wait.Result, "A wait that was signalled did not end with true.");

Task<bool> Finish(List<Task<bool>> waits, string otherwise)
{
    int index = Task.WaitAny(waits.ToArray(), 20_000);
    Expect.That(index >= 0, otherwise);
    return waits[index];
}
