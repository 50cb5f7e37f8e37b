// Pins channels: where a waiting reader or writer resumes, full modes, completion, cancellation,
// and that a read which had to wait is consumed once.
using System.Threading.Channels;

static void Try(string name, Action action)
{
    try { action(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message} {e.InnerException?.Message}"); }
}
static async Task<string> Read(ValueTask<int> read) => $"{await read.ConfigureAwait(false)} on pool: {Thread.CurrentThread.IsThreadPoolThread}";
static async Task<bool> Write(ValueTask write) { await write; return Thread.CurrentThread.IsThreadPoolThread; }

var plain = Channel.CreateUnbounded<int>();
var reading = Read(plain.Reader.ReadAsync());
plain.Writer.TryWrite(1);
Console.WriteLine(reading.Result);

var cancellation = new CancellationTokenSource();
var eager = Channel.CreateBounded<int>(new BoundedChannelOptions(1) { AllowSynchronousContinuations = true });
reading = Read(eager.Reader.ReadAsync(cancellation.Token));
SynchronizationContext.SetSynchronizationContext(new RealContext());
eager.Writer.TryWrite(2);
SynchronizationContext.SetSynchronizationContext(null);
Console.WriteLine(reading.Result);
Console.WriteLine($"{eager.Writer.TryWrite(3)} {eager.Writer.TryWrite(4)} {eager.Reader.Count}");
var writing = Write(eager.Writer.WriteAsync(5));
eager.Reader.TryRead(out int taken);
eager.Reader.TryPeek(out int peeked);
Console.WriteLine($"{taken} {peeked}, writer on pool: {writing.Result}");

var once = plain.Reader.ReadAsync();
Try("early", () => _ = once.Result);
plain.Writer.TryWrite(6);
Console.WriteLine(once.Result);
Try("again", () => _ = once.Result);
var abandoned = plain.Reader.ReadAsync(cancellation.Token).AsTask();
cancellation.Cancel();
Try("cancelled", () => abandoned.GetAwaiter().GetResult());

foreach (var mode in new[] { BoundedChannelFullMode.DropNewest, BoundedChannelFullMode.DropOldest, BoundedChannelFullMode.DropWrite })
{
    var lossy = Channel.CreateBounded<int>(new BoundedChannelOptions(2) { FullMode = mode }, item => Console.Write($"dropped {item}, "));
    for (int i = 1; i <= 3; i++) await lossy.Writer.WriteAsync(i);
    lossy.Writer.Complete();
    Console.Write($"{mode} {lossy.Reader.Completion.Status}:");
    await foreach (int item in lossy.Reader.ReadAllAsync()) Console.Write($" {item}");
    Console.WriteLine($" {lossy.Reader.Completion.Status}");
}

var waiting = plain.Reader.WaitToReadAsync().AsTask();
var stranded = plain.Reader.ReadAsync().AsTask();
plain.Writer.Complete(new FormatException("broken"));
Try("WaitToRead", () => waiting.GetAwaiter().GetResult());
Try("Read", () => stranded.GetAwaiter().GetResult());
Try("Write", () => plain.Writer.WriteAsync(1).AsTask().GetAwaiter().GetResult());
Try("Complete", () => plain.Writer.Complete());
Try("Completion", () => plain.Reader.Completion.GetAwaiter().GetResult());
var blocked = eager.Writer.WriteAsync(7).AsTask();
var room = eager.Writer.WaitToWriteAsync().AsTask();
eager.Writer.Complete();
Try("blocked writer", () => blocked.GetAwaiter().GetResult());
Console.WriteLine($"{await room} {await eager.Reader.ReadAsync()} {await eager.Reader.WaitToReadAsync()}");

var rendezvous = Channel.CreateBounded<int>(0);
var offered = rendezvous.Writer.WriteAsync(8);
Console.WriteLine($"{offered.IsCompleted} {await rendezvous.Reader.ReadAsync()} {offered.IsCompleted} {rendezvous.Writer.TryWrite(9)}");

sealed class RealContext : SynchronizationContext { }
