// Pins that the overloads people write every day bind as they do in .NET, and what the types are called.
using System.Runtime.CompilerServices;
using System.Threading.Channels;

static int Five() => 5;
static async Task<int> Square(int n) { await Task.Delay(TimeSpan.FromMilliseconds(n)); return n * n; }
static async Task Pause() => await Task.Yield();

Console.WriteLine(await Task.Run(Five) + await Task.Run(() => Square(2)) + await Task<int>.Factory.StartNew(Five));
await Task.Run(Pause);
await Task.WhenAll([Pause(), Square(1)]);
Console.WriteLine(string.Join(",", await Task.WhenAll([Square(1), Square(2)])));
Console.WriteLine(string.Join(",", await Task.WhenAll(Enumerable.Range(1, 3).Select(async n => await Square(n) + 1))));
Task.WaitAll([Pause(), Pause()]);
Console.WriteLine(await await Task.WhenAny(Square(3), new TaskCompletionSource<int>().Task));
var pending = Enumerable.Range(1, 3).Select(Square).ToList();
int total = 0;
while (pending.Count > 0)
{
    var finished = await Task.WhenAny(pending);
    pending.Remove(finished);
    total += await finished;
}
Console.WriteLine(await Square(2).ContinueWith((t, extra) => t.Result + (int)extra + total, 1));
Console.WriteLine(await Square(2).ContinueWith(async t => await Square(t.Result)).Unwrap());
var cold = new Task<string>(state => $"{state}!", "cold");
cold.Start(TaskScheduler.Default);
Console.WriteLine($"{await cold} {cold} {cold is IAsyncResult} {cold.Id == cold.Id} {(Task)cold is Task<string>}");
var asyncCold = new Task(async () => await new TaskCompletionSource().Task);
asyncCold.Start();
await asyncCold;
Console.WriteLine($"{TaskScheduler.Current.GetType().Name} {TaskScheduler.Default.Id} {Task.CompletedTask == Task.CompletedTask}");

using (var cts = new CancellationTokenSource(TimeSpan.FromSeconds(5)))
{
    var source = new TaskCompletionSource<object>();
    await using (cts.Token.Register(source.SetCanceled)) await cts.CancelAsync();
    var tokens = new HashSet<CancellationToken> { cts.Token, cts.Token, default };
    Console.WriteLine($"{source.Task.Status} {tokens.Count} {cts.Token.Equals(CancellationToken.None)}");
}

ValueTask<int> ready = new(7), blank = default;
TaskAwaiter<int> awaiter = Square(1).GetAwaiter();
Console.WriteLine($"{await ready.ConfigureAwait(false)} {blank.Result} {awaiter.GetResult()} {await new ValueTask<int>(Square(2))}");
await ValueTask.CompletedTask;
CancellationTokenRegistration none = default, some = new CancellationTokenSource().Token.Register(() => { });
Console.WriteLine($"{none == default} {some != default} {ready == new ValueTask<int>(7)} {ready != blank} {ValueTask.CompletedTask == default}");

var stream = new MemoryStream(new byte[] { 1, 2, 3 });
Console.WriteLine(await Task<int>.Factory.FromAsync(stream.BeginRead, stream.EndRead, new byte[2], 0, 2, null));

var channel = Channel.CreateBounded<int>(1);
ChannelReader<int> reader = channel;
var producer = Task.Run(async () =>
{
    for (int i = 0; i < 4; i++) await channel.Writer.WriteAsync(i);
    channel.Writer.Complete();
});
while (await reader.WaitToReadAsync())
    while (reader.TryRead(out var item)) Console.Write(item);
await Task.WhenAll(producer, reader.Completion);

long sum = 0;
Parallel.For(0L, 4L, () => 0L, (i, _, local) => local + i, local => Interlocked.Add(ref sum, local));
Parallel.ForEach("abc", (letter, _, index) => Interlocked.Add(ref sum, index));
var reported = new TaskCompletionSource<string>();
var progress = new Progress<string>();
progress.ProgressChanged += (_, text) => reported.SetResult(text);
((IProgress<string>)progress).Report("half");
Console.WriteLine($" {sum} {await reported.Task} {new CountingSource().Finish()}");

sealed class CountingSource() : TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously)
{
    public int Finish() { SetResult(9); return Task.Result; }
}
