// Pins where an await resumes: captured contexts, the plain context, ConfigureAwait and its options,
// RunContinuationsAsynchronously, only the first await inlining, and the two passes over continuations.
sealed class ManualContext : SynchronizationContext
{
    readonly Queue<(SendOrPostCallback Callback, object State)> posted = new();
    public override void Post(SendOrPostCallback d, object state) => posted.Enqueue((d, state));
    public int Pending => posted.Count;

    public void Drain()
    {
        while (posted.Count > 0)
        {
            var (callback, state) = posted.Dequeue();
            callback(state);
        }
    }
}

static class Program
{
    static bool OnPool => Thread.CurrentThread.IsThreadPoolThread;
    static void Use(SynchronizationContext context) => SynchronizationContext.SetSynchronizationContext(context);

    static async Task<bool> ResumesOnPool(Task task, ConfigureAwaitOptions options)
    {
        await task.ConfigureAwait(options);
        return OnPool;
    }

    static async Task Say(Task task, string text)
    {
        await task;
        Console.WriteLine($"{text}, current task: {Task.CurrentId != null}");
    }

    static void Case(string name, SynchronizationContext atAwait, SynchronizationContext atCompletion,
        ConfigureAwaitOptions options, TaskCreationOptions creation = TaskCreationOptions.None)
    {
        var source = new TaskCompletionSource(creation);
        Use(atAwait);
        var resumed = ResumesOnPool(source.Task, options);
        Use(atCompletion);
        source.SetResult();
        int posts = (atAwait as ManualContext)?.Pending ?? 0;
        (atAwait as ManualContext)?.Drain();
        Use(null);
        Console.WriteLine($"{name}: {source.Task.Status}, posts {posts}, on pool {resumed.Result}");
    }

    static async Task Yielding()
    {
        await Task.Yield();
        Console.WriteLine("after Yield");
    }

    static void Main()
    {
        const ConfigureAwaitOptions Capture = ConfigureAwaitOptions.ContinueOnCapturedContext;
        const TaskCreationOptions Async = TaskCreationOptions.RunContinuationsAsynchronously;
        var ui = new ManualContext();
        Case("nothing", null, null, Capture);
        Case("plain context", new SynchronizationContext(), new SynchronizationContext(), Capture);
        Case("same context", ui, ui, Capture);
        Case("other context", ui, new ManualContext(), Capture);
        Case("context left", ui, null, Capture);
        Case("not captured, completed on context", ui, ui, ConfigureAwaitOptions.None);
        Case("not captured, completed off context", ui, null, ConfigureAwaitOptions.None);
        Case("asynchronous", null, null, Capture, Async);
        Case("asynchronous on context", ui, ui, Capture, Async);

        Console.WriteLine($"finished: {ResumesOnPool(Task.CompletedTask, ConfigureAwaitOptions.None).Result}");
        Console.WriteLine($"forced: {ResumesOnPool(Task.CompletedTask, ConfigureAwaitOptions.ForceYielding).Result}");
        var failed = Task.FromException(new FormatException());
        Console.WriteLine($"suppressed: {ResumesOnPool(failed, ConfigureAwaitOptions.SuppressThrowing).Status}");
        try { Task.FromResult(1).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing); }
        catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.ParamName); }

        var swallowed = new TaskCompletionSource<int>(TaskContinuationOptions.RunContinuationsAsynchronously);
        Console.WriteLine($"wrong flag: {swallowed.Task.CreationOptions}, state {swallowed.Task.AsyncState}");

        Use(ui);
        foreach (var creation in new[] { TaskCreationOptions.None, Async })
        {
            var source = new TaskCompletionSource(creation);
            var scheduler = TaskScheduler.FromCurrentSynchronizationContext();
            source.Task.ContinueWith(_ => Console.WriteLine("synchronous continuation"), CancellationToken.None,
                TaskContinuationOptions.ExecuteSynchronously, scheduler);
            _ = Say(source.Task, "first await");
            source.Task.ContinueWith(_ => Console.WriteLine("ordinary continuation"), scheduler);
            _ = Say(source.Task, "second await");
            source.SetResult();
            Console.WriteLine($"{creation}: SetResult returned with {ui.Pending} posted");
            ui.Drain();
        }

        _ = Yielding();
        Console.WriteLine($"Yield posted {ui.Pending}");
        ui.Drain();
        Task.CompletedTask.GetAwaiter().OnCompleted(() => Console.WriteLine("late registration"));
        Console.WriteLine($"registering on a finished task posted {ui.Pending}");
        ui.Drain();
    }
}
