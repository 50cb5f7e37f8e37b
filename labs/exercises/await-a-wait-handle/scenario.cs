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

// A fourth runs out of patience, and a fifth is cancelled.
int patience = Random.Shared.Next(100, 150);
var clock = Stopwatch.StartNew();
Task<bool> impatient = frameReady.WaitOneAsync(TimeSpan.FromMilliseconds(patience), shutdown.Token);
Finish([impatient], "A wait went on long after its timeout.");
Expect.That(impatient.IsCompletedSuccessfully && !impatient.Result, "A wait that got no signal did not end with false.");
Expect.That(clock.ElapsedMilliseconds >= patience - 20, "A wait gave up before its timeout.");

var leave = new CancellationTokenSource();
Task<bool> leaver = frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), leave.Token);
Thread.Sleep(30);
leave.Cancel();
Expect.That(Finish([leaver], "A wait went on after its token was cancelled.").IsCanceled, "A cancelled wait did not end as cancelled.");
Thread.Sleep(100);

while (viewers.Count > 0)
{
    Expect.That(!viewers.Any(viewer => viewer.IsCompleted), "A wait ended without a signal of its own.");
    frameReady.Set();
    Task<bool> served = Finish(viewers, "The event was set, but no viewer woke.");
    Expect.That(served.IsCompletedSuccessfully && served.Result, "A wait that was signalled did not end with true.");
    viewers.Remove(served);
    Thread.Sleep(30);
}

// Nobody is waiting now, so this frame has to keep until somebody asks.
frameReady.Set();
Thread.Sleep(30);
Task<bool> latecomer = frameReady.WaitOneAsync(TimeSpan.FromMinutes(5), shutdown.Token);
Finish([latecomer], "The event was set, but no viewer woke: the signal did not keep for a later one.");
Expect.That(latecomer.IsCompletedSuccessfully && latecomer.Result, "A wait that was signalled did not end with true.");

// Two buffers come free at once, and one wait must take just one of them.
var freeBuffers = new Semaphore(0, 2);
Task<bool> writer = freeBuffers.WaitOneAsync(TimeSpan.FromMinutes(5), shutdown.Token);
freeBuffers.Release(2);
Finish([writer], "A semaphore was released, but its waiter did not wake.");
Thread.Sleep(30);
Expect.That(freeBuffers.WaitOne(0), "One wait took two signals.");
Expect.That(!freeBuffers.WaitOne(0), "A wait ended, but left its signal for another to take.");
Console.WriteLine("Each frame went to one viewer.");

Task<bool> Finish(List<Task<bool>> waits, string otherwise)
{
    int index = Task.WaitAny(waits.ToArray(), 20_000);
    Expect.That(index >= 0, otherwise);
    return waits[index];
}
