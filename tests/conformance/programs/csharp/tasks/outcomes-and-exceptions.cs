// Pins completion sources, what await, Wait and Result throw for each outcome, SetFromTask,
// how async methods and delegate tasks treat cancellation, and async void.
sealed class LoggingContext : SynchronizationContext
{
    public override void OperationStarted() => Console.WriteLine("started");
    public override void OperationCompleted() => Console.WriteLine("completed");

    public override void Post(SendOrPostCallback d, object state)
    {
        try { d(state); }
        catch (Exception e) { Console.WriteLine($"posted {e.GetType().Name}"); }
    }
}

static class Program
{
    static void Try(string name, Action action)
    {
        try { action(); Console.WriteLine($"{name}: ok"); }
        catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
    }

    static void Show(string name, Task task)
    {
        Task.WaitAny(task);
        Console.WriteLine($"{name} is {task.Status}, Exception has {task.Exception?.InnerExceptions.Count ?? 0}");
        Try("  await", () => task.GetAwaiter().GetResult());
        Try("  Wait", () => task.Wait());
    }

    static async Task Throw(Exception exception) => throw exception;
    static async void ThrowVoid(Exception exception) => throw exception;

    static void Main()
    {
        var source = new TaskCompletionSource<int>("state");
        Console.WriteLine($"{source.Task.Status} {source.Task.AsyncState}");
        Try("unfinished source", () => new TaskCompletionSource<int>().TrySetFromTask(source.Task));
        Console.WriteLine($"timeout: {source.Task.Wait(5)}");
        Try("cancelled Wait", () => source.Task.Wait(new CancellationToken(true)));
        Try("bad timeout", () => source.Task.Wait(-2));
        Try("Start", () => source.Task.Start());
        Try("Dispose", () => source.Task.Dispose());
        source.SetResult(1);
        Console.WriteLine($"{source.TrySetResult(2)} {source.TrySetCanceled()} {source.TrySetException(new Exception())} {source.Task.Result}");
        Try("second", () => source.SetResult(3));
        Try("options", () => new TaskCompletionSource(TaskCreationOptions.LongRunning));
        Try("no exceptions", () => new TaskCompletionSource().SetException(new Exception[0]));
        Try("null exception", () => new TaskCompletionSource().SetException((Exception)null));
        Try("live token", () => Task.FromCanceled(CancellationToken.None));

        var two = new TaskCompletionSource();
        two.SetException(new Exception[] { new FormatException("one"), new TimeoutException("two") });
        Show("two faults", two.Task);
        Console.WriteLine($"same aggregate: {ReferenceEquals(two.Task.Exception, two.Task.Exception)}");
        var copy = new TaskCompletionSource();
        copy.SetFromTask(two.Task);
        Show("copied faults", copy.Task);
        Show("cancellation as a fault", Task.FromException(new OperationCanceledException("fault")));
        var cancelled = new TaskCompletionSource();
        cancelled.SetCanceled();
        Show("SetCanceled", cancelled.Task);
        var method = Throw(new OperationCanceledException("mine"));
        Show("async method", method);
        copy = new TaskCompletionSource();
        copy.SetFromTask(method);
        Show("copied cancellation", copy.Task);
        Show("early throw", Throw(new FormatException("early")));

        var own = new CancellationTokenSource();
        Action cancelOwn = () => { own.Cancel(); own.Token.ThrowIfCancellationRequested(); };
        Show("own token", Task.Run(cancelOwn, own.Token));
        Show("foreign token", Task.Run(cancelOwn));
        Func<Task> throwing = () => throw new OperationCanceledException("from Func");
        Show("Func<Task>", Task.Run(throwing));
        Show("returned fault", Task.Run(() => Task.FromException(new OperationCanceledException("returned"))));
        Show("null task", Task.Run(() => (Task)null));
        try { Task.FromCanceled(own.Token).GetAwaiter().GetResult(); }
        catch (TaskCanceledException e) { Console.WriteLine($"token kept: {e.CancellationToken == own.Token}, {e.Task.Status}"); }

        SynchronizationContext.SetSynchronizationContext(new LoggingContext());
        Try("async void", () => ThrowVoid(new OperationCanceledException()));
    }
}
