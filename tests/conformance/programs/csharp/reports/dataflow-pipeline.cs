using System.Threading.Tasks.Dataflow;

var propagate = new DataflowLinkOptions { PropagateCompletion = true };

// Results keep their order, however many run at once.
var split = new TransformManyBlock<string, int>(text => text.Split(',').Select(int.Parse));
var square = new TransformBlock<int, int>(
    async n => { await Task.Delay(40 - n * 5); return n * n; },
    new ExecutionDataflowBlockOptions { MaxDegreeOfParallelism = 3, BoundedCapacity = 4 });
var batch = new BatchBlock<int>(2);
var print = new ActionBlock<int[]>(rows => Console.WriteLine(string.Join("+", rows)));
split.LinkTo(square, propagate);
square.LinkTo(batch, propagate, n => n != 9);
square.LinkTo(DataflowBlock.NullTarget<int>());
batch.LinkTo(print, propagate);
split.Post("1,2,3");
await split.SendAsync("4,5,6");
split.Complete();
await print.Completion;
Console.WriteLine($"after the end: {split.Post("7")} {await split.SendAsync("7")}");

// Each link wraps a fault once more.
var parse = new TransformBlock<string, int>(text => int.Parse(text));
var relay = new BufferBlock<int>();
var sink = new ActionBlock<int>(_ => { });
parse.LinkTo(relay, propagate);
relay.LinkTo(sink, propagate);
parse.Post("x");
try { await sink.Completion; }
catch (AggregateException e) { Console.WriteLine(e.Message); }

// The item in hand counts against the capacity, and a waiting sender is turned away when the work ends.
var gate = new TaskCompletionSource();
var narrow = new ActionBlock<int>(_ => gate.Task, new() { BoundedCapacity = 1 });
Console.WriteLine($"{narrow.Post(1)} {narrow.Post(2)}");
var waiting = narrow.SendAsync(3);
Console.WriteLine(waiting.IsCompleted);
narrow.Complete();
Console.WriteLine(waiting.Wait(30));
gate.SetResult();
Console.WriteLine(await waiting);
await narrow.Completion;

// A cancellation that the delegate throws only drops its item.
var lossy = new TransformBlock<int, int>(n => n == 2 ? throw new OperationCanceledException() : n);
for (var n = 1; n <= 3; n++) lossy.Post(n);
lossy.Complete();
await foreach (var n in lossy.ReceiveAllAsync()) Console.WriteLine(n);
await lossy.Completion;

// A source does not complete until it has been emptied.
var buffer = new BufferBlock<string>(new DataflowBlockOptions { BoundedCapacity = 2 });
try { await buffer.ReceiveAsync(TimeSpan.FromMilliseconds(20)); }
catch (TimeoutException e) { Console.WriteLine(e.Message); }
buffer.Post("a");
buffer.Post("b");
var third = buffer.SendAsync("c");
Console.WriteLine($"{buffer.Count} {buffer.Receive()} {await third}");
buffer.Complete();
Console.WriteLine(buffer.Completion.Wait(30));
while (await buffer.OutputAvailableAsync()) Console.WriteLine(buffer.TryReceive(out var item) + item);
try { await buffer.ReceiveAsync(); }
catch (InvalidOperationException e) { Console.WriteLine(e.Message); }

var pairs = new BatchBlock<int>(5);
pairs.LinkTo(new BufferBlock<int[]>()).Dispose();
pairs.Post(1);
pairs.TriggerBatch();
Console.WriteLine((await pairs.ReceiveAsync()).Length);
((IDataflowBlock)pairs).Fault(new IOException("given up"));
try { await pairs.Completion; }
catch (IOException e) { Console.WriteLine(e.Message); }

using var stop = new CancellationTokenSource();
var stopped = new ActionBlock<int>(_ => { }, new() { CancellationToken = stop.Token });
stop.Cancel();
await Task.WhenAny(stopped.Completion);
Console.WriteLine($"{stopped.Completion.Status} {stopped.Post(1)}");
try { _ = new DataflowBlockOptions { BoundedCapacity = 0 }; }
catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.ParamName); }
