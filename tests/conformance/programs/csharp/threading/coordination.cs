// Pins: BlockingCollection's bound, completion, cancellation and stores; Barrier's phases and post-phase action;
// ReaderWriterLockSlim's sharing, recursion rules and preference for a waiting writer.
using System.Collections.Concurrent;

var bounded = new BlockingCollection<int>(2) { 1, 2 };
Console.WriteLine($"full: {bounded.TryAdd(3)} {bounded.TryAdd(3, 10)} {bounded.Count} [{string.Join(",", bounded)}]");
var producer = new Thread(() =>
{
    for (int i = 3; i <= 6; i++) bounded.Add(i);
    bounded.CompleteAdding();
});
producer.Start();
Console.WriteLine(string.Join(",", bounded.GetConsumingEnumerable()));
Console.WriteLine($"completed: {bounded.IsCompleted} {bounded.TryTake(out int none, Timeout.Infinite)} {none}");
Try("Add", () => bounded.Add(7));
Try("Take", () => bounded.Take());
Try("cancelled", () => new BlockingCollection<int>().Take(new CancellationTokenSource(10).Token));
var stack = new BlockingCollection<string>(new ConcurrentStack<string>()) { "old", "new" };
Console.WriteLine($"stack: {stack.Take()} {stack.Take()}");
stack.Dispose();
try { stack.Add("late"); }
catch (ObjectDisposedException) { Console.WriteLine("disposed"); }

int work = 0;
var barrier = new Barrier(3, b =>
{
    Console.WriteLine($"phase {b.CurrentPhaseNumber} after {work} pieces");
    if (b.CurrentPhaseNumber == 1) throw new IOException("second phase");
});
int failures = 0;
var team = Enumerable.Range(0, 3).Select(_ => new Thread(() =>
{
    for (int phase = 0; phase < 3; phase++)
    {
        Interlocked.Increment(ref work);
        try { barrier.SignalAndWait(); }
        catch (BarrierPostPhaseException) { Interlocked.Increment(ref failures); }
    }
})).ToList();
team.ForEach(thread => thread.Start());
team.ForEach(thread => thread.Join());
Console.WriteLine($"failures {failures}, alone: {barrier.SignalAndWait(10)}, remaining {barrier.ParticipantsRemaining}");

var shared = new ReaderWriterLockSlim();
shared.EnterReadLock();
Try("read twice", shared.EnterReadLock);
Try("read to write", shared.EnterWriteLock);
Try("read to upgradeable", shared.EnterUpgradeableReadLock);
Try("exit write", shared.ExitWriteLock);
Console.WriteLine($"a second reader: {CanRead()}");
var writer = new Thread(() => { shared.EnterWriteLock(); Console.WriteLine("written"); shared.ExitWriteLock(); });
writer.Start();
while (shared.WaitingWriteCount == 0) Thread.Sleep(1);
Console.WriteLine($"a reader behind a writer: {CanRead()}");
shared.ExitReadLock();
writer.Join();
shared.EnterUpgradeableReadLock();
Console.WriteLine($"beside an upgradeable: {CanRead()}");
shared.EnterWriteLock();
Console.WriteLine($"upgraded: {shared.IsWriteLockHeld} {CanRead()}");
Try("write twice", shared.EnterWriteLock);
Try("write to read", shared.EnterReadLock);

bool CanRead()
{
    bool entered = false;
    var reader = new Thread(() => { if (entered = shared.TryEnterReadLock(10)) shared.ExitReadLock(); });
    reader.Start();
    reader.Join();
    return entered;
}

static void Try(string what, Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message}"); }
}
