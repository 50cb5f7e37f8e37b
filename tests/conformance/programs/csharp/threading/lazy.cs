// Pins: Lazy keeps a factory's exception, except under PublicationOnly, and never a constructor's; a factory may not
// read its own Value; by default it runs once, and under PublicationOnly the first to finish wins.
foreach (var mode in new[] { LazyThreadSafetyMode.ExecutionAndPublication, LazyThreadSafetyMode.None, LazyThreadSafetyMode.PublicationOnly })
{
    int calls = 0;
    var flaky = new Lazy<int>(() => ++calls == 1 ? throw new IOException("first call") : calls, mode);
    Console.WriteLine($"{mode}: {Read(flaky)}, {Read(flaky)}, created {flaky.IsValueCreated}, {flaky}");

    int depth = 0;
    Lazy<int>? circular = null;
    circular = new Lazy<int>(() => ++depth < 3 ? circular!.Value + 1 : 0, mode);
    Console.WriteLine($"  reading itself: {Read(circular)}");
}

var constructed = new Lazy<Flaky>();
Console.WriteLine($"constructor: {Read(constructed)}, {Read(constructed)}");

foreach (var mode in new[] { LazyThreadSafetyMode.ExecutionAndPublication, LazyThreadSafetyMode.PublicationOnly })
{
    int calls = 0;
    var started = new ManualResetEventSlim();
    var shared = new Lazy<int>(() =>
    {
        int call = Interlocked.Increment(ref calls);
        started.Set();
        if (call == 1) Thread.Sleep(150);
        return call;
    }, mode);
    int slow = 0;
    var thread = new Thread(() => slow = shared.Value);
    thread.Start();
    started.Wait();
    int quick = shared.Value;
    thread.Join();
    Console.WriteLine($"{mode}: {calls} calls, values {slow} and {quick}");
}

static string? Read<T>(Lazy<T> lazy)
{
    try { return lazy.Value!.ToString(); }
    catch (Exception e) { return $"{e.GetType().Name} ({e.Message})"; }
}

class Flaky
{
    static int attempts;

    public Flaky()
    {
        if (++attempts == 1) throw new IOException("first attempt");
    }
}
