// What a dead thread, a closed BlockingCollection and a reader that asks to write are told.
using System.Collections.Concurrent;

var thread = new Thread(() => { });
thread.Start();
thread.Join();
Console.WriteLine(thread.GetHashCode() == thread.ManagedThreadId);
Try(() => _ = thread.Priority);
Try(() => _ = thread.IsThreadPoolThread);

foreach (var policy in Enum.GetValues<LockRecursionPolicy>())
{
    var gate = new ReaderWriterLockSlim(policy);
    gate.EnterUpgradeableReadLock();
    gate.EnterReadLock();
    Try(gate.EnterWriteLock);
}

var queue = new BlockingCollection<int>(1) { 1 };
var adder = new Thread(() => Try(() => queue.Add(2)));
adder.Start();
Thread.Sleep(400);
queue.CompleteAdding();
adder.Join();
Try(() => queue.Add(3));

static void Try(Action action)
{
    try { action(); Console.WriteLine("allowed"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
