// Pins that a long chain of inlined continuations leaves the completer's stack before it overflows.
// Racy in where it leaves, which depends on the size of the stack.
static async Task<int> Link(Task<int> previous) => await previous + 1;

var source = new TaskCompletionSource<int>();
var last = source.Task;
for (int i = 0; i < 100_000; i++) last = Link(last);
var onPool = last.ContinueWith(_ => Thread.CurrentThread.IsThreadPoolThread, TaskContinuationOptions.ExecuteSynchronously);
source.SetResult(0);
Console.WriteLine($"{last.Result} {onPool.Result}");
