// Pins: busy loops end when they should and take the time that they should, and a long computation trips no timeout.
using System.Diagnostics;

var clock = Stopwatch.StartNew();
while (clock.ElapsedMilliseconds < 150) { }
Console.WriteLine($"watched the clock: {clock.ElapsedMilliseconds is >= 150 and < 300}");

var stop = new ManualResetEventSlim();
using var timer = new Timer(_ => stop.Set(), null, 150, Timeout.Infinite);
long turns = 0;
while (!stop.IsSet) turns++;
Console.WriteLine($"counted a great many turns: {turns > 1000}");

var gate = new object();
bool done = false;
new Thread(() => { Thread.Sleep(150); lock (gate) done = true; }).Start();
while (true)
{
    lock (gate) if (done) break;
    Thread.Yield();
}
Console.WriteLine("polled under a lock");

long sum = 0;
var worker = new Thread(() => { long local = 0; for (int i = 0; i < 20_000; i++) local += i; sum = local; });
worker.Start();
Console.WriteLine($"computed in time: {worker.Join(1000)} {sum}");
