// Pins WhenAll, WhenAny, WhenEach, WaitAll, WaitAny, WaitAsync and Delay: order of exceptions,
// short cuts, and the thread that each finishes on.
static void Try(string name, Action action)
{
    try { action(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}
static async Task<string> Watch(Task task)
{
    await task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    return $"{task.Status}, on pool: {Thread.CurrentThread.IsThreadPoolThread}";
}

TaskCompletionSource<int> a = new(), b = new(), c = new();
Task plain = Task.WhenAll((Task)a.Task, b.Task, c.Task);
Task<int[]> typed = Task.WhenAll(a.Task, b.Task, c.Task);
var any = Task.WhenAny(a.Task, b.Task, c.Task);
var each = Task.WhenEach(a.Task, b.Task, c.Task);
var watched = Watch(plain);
c.SetException(new Exception("c"));
Console.WriteLine($"{plain.Status}, any {any.Status} {any.Result == c.Task}");
b.SetCanceled();
a.SetException(new Exception("a"));
Console.WriteLine(watched.Result);
Try("plain", () => plain.Wait());
Try("typed", () => typed.Wait());
Try("WaitAll", () => Task.WaitAll(a.Task, b.Task, c.Task));
Try("WaitAll cancelled", () => Task.WaitAll(b.Task));
Try("only cancelled", () => Task.WhenAll(b.Task, Task.CompletedTask).GetAwaiter().GetResult());
await foreach (var task in each) Console.WriteLine($"each: {task.Exception?.InnerException.Message ?? "cancelled"}");
Console.WriteLine($"earliest: {Task.WhenAny(b.Task, c.Task).Result == b.Task} {Task.WaitAny(new TaskCompletionSource().Task, a.Task, c.Task)}");
Console.WriteLine($"empty: {Task.WhenAll().Status} {Task.WhenAll(new List<Task<int>>()).Result.Length}");
Console.WriteLine($"one: {Task.WhenAll((Task)a.Task) == a.Task}");
Console.WriteLine(string.Join(",", await Task.WhenAll(new List<Task<int>> { Task.FromResult(3), Task.FromResult(4) })));
Try("WhenAny of none", () => Task.WhenAny(new Task[0]));
Try("null task", () => Task.WhenAll(new Task[] { a.Task, null }));

var asynchronous = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
watched = Watch(Task.WhenAll(asynchronous.Task, Task.CompletedTask));
asynchronous.SetResult();
Console.WriteLine($"asynchronous source: {watched.Result}");

var cancelled = new CancellationToken(true);
var never = new TaskCompletionSource<int>().Task;
Console.WriteLine($"{a.Task.WaitAsync(cancelled) == a.Task} {never.WaitAsync(TimeSpan.Zero, cancelled).Status} {never.WaitAsync(TimeSpan.Zero).Status}");
Try("timeout", () => never.WaitAsync(TimeSpan.FromMilliseconds(10)).GetAwaiter().GetResult());
var cancellation = new CancellationTokenSource();
var waiting = Watch(never.WaitAsync(cancellation.Token));
var delay = Task.Delay(-1, cancellation.Token);
var delayed = Watch(delay);
cancellation.Cancel();
Console.WriteLine($"WaitAsync {waiting.IsCompleted} {waiting.Result}; Delay {delay.Status} {delayed.Result}; source {never.Status}");
Console.WriteLine($"{Task.Delay(0).Status} {Task.Delay(0, cancelled).Status} {Task.Delay(TimeSpan.FromMilliseconds(0.9)).Status}");
Console.WriteLine(Watch(Task.Delay(100)).Result);
Try("negative", () => Task.Delay(-2));
Try("negative span", () => Task.Delay(TimeSpan.FromSeconds(-1)));
