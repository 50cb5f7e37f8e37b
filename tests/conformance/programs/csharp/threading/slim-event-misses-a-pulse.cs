// Racy. Pins: a ManualResetEventSlim's waiter looks at the flag again on waking, so a quick Set and Reset can pass it by.
var slim = new ManualResetEventSlim();
var waiter = new Thread(() => slim.Wait()) { IsBackground = true };
waiter.Start();
Thread.Sleep(100);
slim.Set();
slim.Reset();
Console.WriteLine($"released: {waiter.Join(100)}");
