// Pins the .NET half of each row of content/comparison.ts.
static async Task Say(Task task, string text) { await task; Console.WriteLine(text); }
static string Thrown(Action action)
{
    try { action(); return "nothing"; }
    catch (Exception e) { return e.GetType().Name; }
}

_ = Say(Task.CompletedTask, "awaiting a finished task");
Console.WriteLine("comes before its caller's next line");

var source = new TaskCompletionSource();
_ = Say(source.Task, "the awaiter runs");
source.SetResult();
Console.WriteLine($"inside SetResult; a second throws {Thrown(source.SetResult)}");

var cold = new Task(() => { });
Console.WriteLine($"a constructed task is {cold.Status}");
var nested = new TaskCompletionSource<Task>();
nested.SetResult(new TaskCompletionSource().Task);
Console.WriteLine($"a task holding a pending task is {nested.Task.Status}");

Task failed = Task.FromException(new FormatException());
Console.WriteLine(await failed.ContinueWith(task => $"ContinueWith runs after {task.Status}"));
Console.WriteLine($"{Thrown(failed.Wait)} {Thrown(failed.GetAwaiter().GetResult)}");

var slow = new TaskCompletionSource();
var all = Task.WhenAll(failed, slow.Task);
Console.WriteLine($"WhenAll after one fault: {all.Status}; WhenAny: {Task.WhenAny(failed, slow.Task).Status}");
slow.SetException(new TimeoutException());
Console.WriteLine($"{all.Exception.InnerExceptions.Count} kept, await throws {Thrown(all.GetAwaiter().GetResult)}");
Console.WriteLine($"WhenAny of nothing: {Thrown(() => Task.WhenAny(new List<Task>()))}");

var stop = new CancellationTokenSource();
stop.Token.Register(() => Console.WriteLine("older callback"));
stop.Token.Register(() => Console.WriteLine("newer callback"));
stop.Cancel();
stop.Token.Register(() => Console.WriteLine("late callback"));
Console.WriteLine(Task.Delay(100, stop.Token).Status);
Console.WriteLine(Thrown(Task.Delay(-1, new CancellationTokenSource(1).Token).GetAwaiter().GetResult));
Console.WriteLine(Thrown(Task.Delay(-1).WaitAsync(TimeSpan.FromMilliseconds(1)).GetAwaiter().GetResult));

Func<Task> handlers = () => new TaskCompletionSource().Task;
handlers += () => Task.CompletedTask;
Console.WriteLine($"a multicast call gives its last task: {handlers().Status}");

var local = new AsyncLocal<string> { Value = "the caller keeps its own" };
async Task SetAsync() { local.Value = "set inside"; await Task.Yield(); }
await SetAsync();
Console.WriteLine(local.Value);

_ = Task.FromException(new FormatException("never observed"));
_ = Say(Task.Delay(5000), "a pending delay keeps the process alive");
Console.WriteLine("the program ends");
