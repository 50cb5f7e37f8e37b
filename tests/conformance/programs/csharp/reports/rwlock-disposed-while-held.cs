class Cache
{
    readonly ReaderWriterLockSlim _lock = new ReaderWriterLockSlim();
    public void Run()
    {
        _lock.EnterWriteLock();
        var t = new Thread(() =>
        {
            try { _lock.ExitWriteLock(); }
            catch (SynchronizationLockException e) { Console.WriteLine(e.Message); }
            Console.WriteLine("read: " + _lock.TryEnterReadLock(TimeSpan.FromMilliseconds(50)));
        });
        t.Start();
        t.Join();
        try { _lock.EnterReadLock(); }
        catch (LockRecursionException e) { Console.WriteLine(e.Message); }
        Console.WriteLine($"{_lock.IsWriteLockHeld} {_lock.RecursionPolicy} {_lock.CurrentReadCount}");
        try { _lock.Dispose(); }
        catch (Exception e) { Console.WriteLine(e.Message); }
    }

    static void Main()
    {
        new Cache().Run();
    }
}
