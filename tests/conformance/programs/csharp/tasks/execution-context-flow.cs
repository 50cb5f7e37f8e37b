// Pins when tasks, continuations, awaits and registrations capture the execution context, and what is put back.
var local = new AsyncLocal<string> { Value = "constructed" };
var cold = new Task(() => Console.WriteLine(local.Value));
local.Value = "continued";
var next = cold.ContinueWith(_ => Console.WriteLine(local.Value));
local.Value = "registered";
var cancellation = new CancellationTokenSource();
cancellation.Token.Register(() => Console.WriteLine(local.Value));
cancellation.Token.UnsafeRegister(_ => Console.WriteLine($"unsafe: {local.Value}"), null);
local.Value = "caller";
cold.Start();
next.Wait();
cancellation.Cancel();

async Task Change(Task task)
{
    local.Value = "callee";
    SynchronizationContext.SetSynchronizationContext(new SynchronizationContext());
    await task.ConfigureAwait(false);
    Console.WriteLine(local.Value);
    local.Value = "resumed";
    SynchronizationContext.SetSynchronizationContext(new SynchronizationContext());
}
async Task Read(Task task)
{
    await task;
    Console.WriteLine($"suppressed: {local.Value}");
}
var source = new TaskCompletionSource();
_ = Change(source.Task);
Console.WriteLine($"{local.Value} {SynchronizationContext.Current == null}");
source.SetResult();
Console.WriteLine($"{local.Value} {SynchronizationContext.Current == null}");
source = new TaskCompletionSource();
using (ExecutionContext.SuppressFlow()) _ = Read(source.Task);
local.Value = "completer";
source.SetResult();
