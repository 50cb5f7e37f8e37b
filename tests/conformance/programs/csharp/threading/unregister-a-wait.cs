// Pins: Unregister sets the handle that it is given only when no callback of that wait is left; a timeout may be a long or a uint.
var signal = new AutoResetEvent(false);
var entered = new ManualResetEventSlim();
var mayReturn = new ManualResetEventSlim();
var done = new ManualResetEvent(false);

RegisteredWaitHandle busy = ThreadPool.RegisterWaitForSingleObject(
    signal, (_, _) => { entered.Set(); mayReturn.Wait(); }, null, 60_000L, executeOnlyOnce: true);
signal.Set();
entered.Wait();
Console.WriteLine($"unregistered during its callback: {busy.Unregister(done)}");
Console.WriteLine($"done before it returns: {done.WaitOne(50)}");
mayReturn.Set();
Console.WriteLine($"done after it returns: {done.WaitOne()}");

done.Reset();
RegisteredWaitHandle idle = ThreadPool.RegisterWaitForSingleObject(signal, (_, _) => { }, null, uint.MaxValue, true);
Console.WriteLine($"unregistered while waiting: {idle.Unregister(done)}, done: {done.WaitOne()}");
done.Reset();
Console.WriteLine($"a second time: {idle.Unregister(done)}, done: {done.WaitOne(50)}");
