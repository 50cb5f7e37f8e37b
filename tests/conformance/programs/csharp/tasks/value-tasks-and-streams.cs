// Pins ValueTask over values, tasks and reusable sources, custom awaiters, and async iterators with
// their cancellation, disposal and helpers.
using System.Runtime.CompilerServices;
using System.Threading.Tasks.Sources;

sealed class Reusable : IValueTaskSource<int>
{
    ManualResetValueTaskSourceCore<int> core;
    public ValueTask<int> Next() { core.Reset(); return new ValueTask<int>(this, core.Version); }
    public void Set(int value) => core.SetResult(value);
    public void Fail(Exception error) => core.SetException(error);
    public int GetResult(short token) => core.GetResult(token);
    public ValueTaskSourceStatus GetStatus(short token) => core.GetStatus(token);

    public void OnCompleted(Action<object> continuation, object state, short token, ValueTaskSourceOnCompletedFlags flags)
    {
        Console.WriteLine($"  flags: {flags}");
        core.OnCompleted(continuation, state, token, flags);
    }
}

sealed class Gate : INotifyCompletion
{
    public Action Open;
    public Gate GetAwaiter() => this;
    public bool IsCompleted => false;
    public void OnCompleted(Action continuation) => Open = continuation;
    public string GetResult() => "through the gate";
}

static class Program
{
    static void Try(string name, Action action)
    {
        try { action(); Console.WriteLine($"{name}: ok"); }
        catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
    }

    static async ValueTask<int> Twice(Task<int> task) => 2 * await task;
    static async Task Print(ValueTask<int> value) => Console.WriteLine($"  got {await value}");
    static async Task Pass(Gate gate) => Console.WriteLine(await gate);

    static async IAsyncEnumerable<int> Count([EnumeratorCancellation] CancellationToken token = default)
    {
        try
        {
            for (int i = 0; i < 3; i++)
            {
                await Task.Delay(1, token);
                yield return i;
            }
        }
        finally
        {
            await Task.Yield();
            Console.WriteLine("  cleaned up");
        }
    }

    static async Task Main()
    {
        var source = new TaskCompletionSource<int>();
        var pending = Twice(source.Task);
        Console.WriteLine($"{pending.IsCompleted} {await Twice(Task.FromResult(2))} {default(ValueTask).IsCompletedSuccessfully}");
        source.SetResult(4);
        Console.WriteLine($"{await pending} {await pending} {pending.Result} {pending.AsTask().Result} {ValueTask.FromResult(3)}");

        var reusable = new Reusable();
        var value = reusable.Next();
        Try("early Result", () => _ = value.Result);
        _ = Print(value);
        reusable.Set(1);
        Console.WriteLine("Set returned");
        var next = reusable.Next();
        Try("after Reset", () => _ = value.Result);
        var preserved = next.Preserve();
        Try("second waiter", () => next.AsTask());
        reusable.Fail(new OperationCanceledException());
        Try("set twice", () => reusable.Set(2));
        reusable.Next();
        Console.WriteLine($"preserved: {preserved.IsCanceled}");

        var gate = new Gate();
        var passing = Pass(gate);
        gate.Open();
        Console.WriteLine(passing.Status);

        await foreach (int i in Count().ConfigureAwait(false)) { Console.WriteLine(i); if (i == 1) break; }
        Console.WriteLine(string.Join(",", Count().ToBlockingEnumerable()));
        foreach (bool viaArgument in new[] { true, false })
        {
            CancellationTokenSource argument = new(), enumeration = new();
            try
            {
                await foreach (int i in Count(argument.Token).WithCancellation(enumeration.Token))
                    (viaArgument ? argument : enumeration).Cancel();
            }
            catch (OperationCanceledException e) { Console.WriteLine(e.GetType().Name); }
        }
        var unstarted = Count().GetAsyncEnumerator();
        await unstarted.DisposeAsync();
        Console.WriteLine(await unstarted.MoveNextAsync());
    }
}
