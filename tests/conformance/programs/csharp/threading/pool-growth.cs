// Pins: the minimum is one worker a processor, made without delay; workers blocked on a task are made up for at once,
// up to one more a processor; workers blocked on anything else are replaced only after half a second or more.
using System.Diagnostics;

int processors = Environment.ProcessorCount;
ThreadPool.GetMinThreads(out int minimum, out _);
ThreadPool.GetMaxThreads(out int maximum, out _);
Console.WriteLine($"minimum is the processor count: {minimum == processors}, maximum {maximum}");

var source = new TaskCompletionSource();
Console.WriteLine($"behind tasks: {Delay(processors * 2 - 1, () => source.Task.Wait())}");
source.SetResult();
Thread.Sleep(300);

var gate = new ManualResetEventSlim();
Console.WriteLine($"behind events: {Delay(processors + 1, gate.Wait)}");
gate.Set();

static string Delay(int blockers, Action block)
{
    var clock = Stopwatch.StartNew();
    var ran = new ManualResetEventSlim();
    for (int i = 0; i < blockers; i++) ThreadPool.QueueUserWorkItem(_ => block());
    ThreadPool.QueueUserWorkItem(_ => ran.Set());
    ran.Wait();
    return clock.ElapsedMilliseconds < 400 ? "prompt" : "starved";
}
