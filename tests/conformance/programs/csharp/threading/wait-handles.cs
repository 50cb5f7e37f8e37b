// Pins: Sets of an AutoResetEvent do not add up, and release the oldest waiter; Set then Reset on a ManualResetEvent
// still releases those waiting; WaitAny takes the lowest index and WaitAll takes all or nothing; a Mutex has an owner
// and can be abandoned; a Semaphore has a maximum; registered waits; the slim event and CountdownEvent.
var auto = new AutoResetEvent(false);
auto.Set();
auto.Set();
Console.WriteLine($"two Sets: {auto.WaitOne(0)} {auto.WaitOne(0)}");

var queue = new[] { "first", "second", "third" }.Select(name => Blocked(() => { auto.WaitOne(); Console.WriteLine(name); })).ToList();
foreach (var waiter in queue)
{
    auto.Set();
    waiter.Join();
}

var manual = new ManualResetEvent(false);
var pair = new[] { Blocked(() => manual.WaitOne()), Blocked(() => manual.WaitOne()) };
manual.Set();
manual.Reset();
Console.WriteLine($"Set then Reset released both: {pair.All(thread => thread.Join(2000))}");

AutoResetEvent a = new(false), b = new(true), c = new(true);
Console.WriteLine($"WaitAll short of one: {WaitHandle.WaitAll([a, b], 10)}");
Console.WriteLine($"WaitAny: {WaitHandle.WaitAny([a, b, c])} {WaitHandle.WaitAny([a, b, c])} {WaitHandle.WaitAny([a, b, c], 10)}");
var both = Blocked(() => Console.WriteLine($"WaitAll: {WaitHandle.WaitAll([a, b])}"));
a.Set();
b.Set();
both.Join();
Console.WriteLine($"both taken: {a.WaitOne(0)} {b.WaitOne(0)}");
Try("bad timeout", () => a.WaitOne(-2));
a.Dispose();
Try("disposed", () => a.Set());

var mutex = new Mutex();
Try("not the owner", mutex.ReleaseMutex);
var careless = new Thread(() => { mutex.WaitOne(); mutex.WaitOne(); mutex.ReleaseMutex(); });
careless.Start();
careless.Join();
Try("abandoned", () => mutex.WaitOne());
mutex.ReleaseMutex();

string mutexName = Guid.NewGuid().ToString();
using (var created = new Mutex(true, mutexName, out bool isNew))
{
    using (new Mutex(false, mutexName, out bool isAlsoNew)) Console.WriteLine($"named: {isNew} {isAlsoNew}");
    created.ReleaseMutex();
}

var semaphore = new Semaphore(1, 2);
Console.WriteLine($"semaphore: {semaphore.Release()} {semaphore.WaitOne(0)} {semaphore.WaitOne(0)} {semaphore.WaitOne(0)}");
Try("too many", () => semaphore.Release(3));

var called = new AutoResetEvent(false);
WaitOrTimerCallback report = (state, timedOut) =>
{
    Console.WriteLine($"{state}: timed out {timedOut}, on the pool {Thread.CurrentThread.IsThreadPoolThread}");
    called.Set();
};
var repeating = ThreadPool.RegisterWaitForSingleObject(auto, report, "repeating", Timeout.Infinite, false);
for (int i = 0; i < 2; i++) WaitHandle.SignalAndWait(auto, called);
Console.WriteLine($"unregistered: {repeating.Unregister(null)}");
ThreadPool.RegisterWaitForSingleObject(manual, report, "once", 20, true);
called.WaitOne();

var slim = new ManualResetEventSlim();
using var source = new CancellationTokenSource(20);
Try("cancelled", () => slim.Wait(source.Token));
WaitHandle handle = slim.WaitHandle;
slim.Set();
Console.WriteLine($"slim: {slim.IsSet} {slim.Wait(0)} {handle.WaitOne(0)}");
slim.Dispose();
Try("slim disposed", slim.Reset);

var countdown = new CountdownEvent(2);
countdown.AddCount();
Console.WriteLine($"countdown: {countdown.Signal(2)} {countdown.Wait(0)} {countdown.Signal()} {countdown.Wait(0)} {countdown.TryAddCount()}");
Try("below zero", () => countdown.Signal());
Try("too late", countdown.AddCount);

static Thread Blocked(ThreadStart work)
{
    var thread = new Thread(work);
    thread.Start();
    while (thread.ThreadState != ThreadState.WaitSleepJoin) Thread.Sleep(1);
    Thread.Sleep(30);
    return thread;
}

static void Try(string what, Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message}"); }
}
