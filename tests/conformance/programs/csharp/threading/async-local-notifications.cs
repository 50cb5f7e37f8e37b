// An AsyncLocal's handler hears of each assignment, and of each switch of context that changes its value.
var tenant = new AsyncLocal<string?>(change =>
    Console.WriteLine($"{change.PreviousValue ?? "none"} -> {change.CurrentValue ?? "none"} {change.ThreadContextChanged}"));
var release = new TaskCompletionSource();

tenant.Value = "root";
tenant.Value = "root";
var child = UseAsync();
release.SetResult();
Console.WriteLine(child.Status);

ThreadPool.SetMinThreads(3, 5);
ThreadPool.GetMinThreads(out var workers, out var ports);
Func<Task> named = Jobs.RunAsync;
Console.WriteLine($"{workers} {ports} {named.Method.Name} {string.Join("", new Random(1).GetItems(new[] { 1, 2, 3 }, 5))}");
using (ExecutionContext.SuppressFlow())
    Task.Factory.StartNew(() => Console.WriteLine(Thread.CurrentThread.Name), TaskCreationOptions.LongRunning).Wait();
tenant.Value = null;

async Task UseAsync()
{
    tenant.Value = "child";
    await release.Task;
    Console.WriteLine($"resumed in {tenant.Value}");
}

static class Jobs
{
    public static Task RunAsync() => Task.CompletedTask;
}
