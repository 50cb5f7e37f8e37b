// Pins: a thread's states and misuses; Interrupt; thread-local storage; a foreground thread keeps the process alive
// and a background one does not; Interlocked and Volatile.
var go = new ManualResetEventSlim();
var thread = new Thread(state => { go.Wait(); Console.WriteLine($"{Thread.CurrentThread.Name} got {state}"); }) { Name = "Worker" };
Console.WriteLine($"{thread.ThreadState} {thread.IsAlive} {thread.IsBackground} {thread.Priority}");
Try("Join first", thread.Join);
thread.Start(42);
Console.WriteLine($"joined early: {thread.Join(10)}, alive: {thread.IsAlive}");
go.Set();
thread.Join();
Console.WriteLine($"{thread.ThreadState} {thread.IsAlive}");
Try("restart", () => thread.Start());
Try("dead", () => thread.IsBackground = true);
Try("parameter", () => new Thread(() => { }).Start(1));
Try("sleep", () => Thread.Sleep(-5));
Console.WriteLine($"main: '{Thread.CurrentThread.Name}' {Thread.CurrentThread.IsThreadPoolThread} {Thread.CurrentThread.ManagedThreadId == Environment.CurrentManagedThreadId}");

var sleeper = new Thread(() => Try("interrupted", () => Thread.Sleep(Timeout.Infinite)));
sleeper.Start();
sleeper.Interrupt();
sleeper.Join();

int made = 0;
var local = new ThreadLocal<int>(() => Interlocked.Increment(ref made), trackAllValues: true);
Slots.Mine = "main";
Console.WriteLine($"local: {local.IsValueCreated} {local.Value} {local.Value}");
var other = new Thread(() => Console.WriteLine($"other: {local.Value} '{Slots.Mine}'"));
other.Start();
other.Join();
Console.WriteLine($"all: {local.Values.Sum()} {Slots.Mine}");

int number = int.MaxValue;
long big = 5;
string? text = null;
Console.WriteLine($"{Interlocked.Increment(ref number)} {Interlocked.Add(ref big, -7)} {Interlocked.Read(ref big)} {Interlocked.Exchange(ref number, 6)}");
Console.WriteLine($"{Interlocked.CompareExchange(ref number, 1, 5)} {Interlocked.CompareExchange(ref number, 3, 6)} {Interlocked.Or(ref number, 4)} {Volatile.Read(ref number)}");
Console.WriteLine($"'{Interlocked.CompareExchange(ref text, "won", null)}' {Interlocked.CompareExchange(ref text, "lost", null)}");

bool ready = false;
new Thread(() => { Thread.Sleep(20); Volatile.Write(ref ready, true); }).Start();
Console.WriteLine($"SpinUntil: {SpinWait.SpinUntil(() => false, 5)} {SpinWait.SpinUntil(() => Volatile.Read(ref ready), 5000)}");

var main = Thread.CurrentThread;
new Thread(() => { Thread.Sleep(5000); Console.WriteLine("background"); }) { IsBackground = true }.Start();
new Thread(() => { Thread.Sleep(150); Console.WriteLine("foreground"); }).Start();
Console.WriteLine("main ends");

static void Try(string what, Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message}"); }
}

static class Slots
{
    [ThreadStatic] public static string? Mine;
}
