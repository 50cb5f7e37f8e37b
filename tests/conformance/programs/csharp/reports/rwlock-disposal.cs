static void Try(string what, Action action)
{
    try { action(); Console.WriteLine($"{what}: fine"); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message}"); }
}

static void OnAnotherThread(Action action)
{
    var thread = new Thread(() => action());
    thread.Start();
    thread.Join();
}

var gate = new ReaderWriterLockSlim();
gate.EnterReadLock();
Try("dispose while reading", gate.Dispose);
gate.ExitReadLock();
gate.EnterUpgradeableReadLock();
Try("dispose while upgradeable", gate.Dispose);
gate.ExitUpgradeableReadLock();

gate.EnterWriteLock();
var waiter = new Thread(() => { gate.EnterReadLock(); gate.ExitReadLock(); });
waiter.Start();
while (gate.WaitingReadCount == 0) Thread.Sleep(10);
OnAnotherThread(() => Try("dispose with a waiter", gate.Dispose));
gate.ExitWriteLock();
waiter.Join();

Try("dispose when free", gate.Dispose);
Try("dispose again", gate.Dispose);
Try("read", gate.EnterReadLock);
Try("write", () => gate.TryEnterWriteLock(0));
Try("upgradeable", gate.EnterUpgradeableReadLock);
Try("exit", gate.ExitReadLock);

var held = new ReaderWriterLockSlim();
held.EnterWriteLock();
OnAnotherThread(() => Try("dispose while another thread writes", held.Dispose));
Try("exit after that", held.ExitWriteLock);
