// Pins: a monitor is reentrant; Wait gives up every level and regains them; Exit, Pulse and Wait need the lock;
// Pulse wakes the oldest waiter and is lost with none; Lock is reentrant and is not its object's monitor.
var gate = new object();

lock (gate) lock (gate) Console.WriteLine($"entered twice: {Monitor.IsEntered(gate)}");
Console.WriteLine($"entered after: {Monitor.IsEntered(gate)}");
Try("Exit", () => Monitor.Exit(gate));
Try("Pulse", () => Monitor.Pulse(gate));
Try("Wait", () => Monitor.Wait(gate, 0));
Try("null", () => Monitor.Enter(null!));

lock (gate)
{
    Monitor.Pulse(gate);
    Console.WriteLine($"an earlier pulse is kept: {Monitor.Wait(gate, 10)}");
}

var waiters = new List<Thread>();
foreach (string name in new[] { "first", "second", "third" })
{
    var waiter = new Thread(() =>
    {
        lock (gate)
        {
            lock (gate) Monitor.Wait(gate);
            Console.WriteLine($"{name} woke, still inside: {Monitor.IsEntered(gate)}");
        }
    });
    waiter.Start();
    while (waiter.ThreadState != ThreadState.WaitSleepJoin) Thread.Sleep(1);
    waiters.Add(waiter);
}
foreach (var waiter in waiters)
{
    lock (gate) Monitor.Pulse(gate);
    waiter.Join();
}

lock (gate) OnAnotherThread(() => Console.WriteLine($"TryEnter: {Monitor.TryEnter(gate)} {Monitor.TryEnter(gate, 10)}"));

var modern = new Lock();
lock (modern)
{
    using (modern.EnterScope()) Console.WriteLine($"Lock held: {modern.IsHeldByCurrentThread}");
    OnAnotherThread(() => Console.WriteLine($"Lock from elsewhere: {modern.TryEnter()} {modern.IsHeldByCurrentThread}"));
}
Try("Lock.Exit", modern.Exit);

var spin = new SpinLock(true);
bool taken = false;
spin.Enter(ref taken);
Console.WriteLine($"SpinLock: {taken} {spin.IsHeld}");
Try("SpinLock twice", () => { bool again = false; spin.Enter(ref again); });
spin.Exit();
Console.WriteLine($"SpinLock: {spin.IsHeld}");

static void OnAnotherThread(ThreadStart work)
{
    var thread = new Thread(work);
    thread.Start();
    thread.Join();
}

static void Try(string what, Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message}"); }
}
