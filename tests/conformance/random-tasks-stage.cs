// The stage on which the random task programs of random-tasks.ts play. It notes where each observer ran.
using System.Collections.Concurrent;
using System.Threading.Channels;

sealed class Stage
{
    public readonly CancellationTokenSource Stop = new();
    public readonly SemaphoreSlim Permits = new(0);
    public readonly SynchronizationContext Context;
    public readonly TaskScheduler Scheduler;
    public readonly Channel<int> Channel;

    readonly int mainThread = Environment.CurrentManagedThreadId;
    readonly BlockingCollection<Action> posted = new();
    readonly List<TaskCompletionSource<int>> sources = new();
    readonly List<string> onMain = new();
    readonly ConcurrentQueue<string> onPool = new();

    public Stage(bool eagerChannel, bool eagerScheduler)
    {
        Context = new PostingContext(posted);
        Scheduler = new PostingScheduler(posted, eagerScheduler);
        var options = new UnboundedChannelOptions { AllowSynchronousContinuations = eagerChannel };
        Channel = System.Threading.Channels.Channel.CreateUnbounded<int>(options);
    }

    /// Real runs dawdle at random so that their races go both ways. The model has its scheduler for that.
    public static bool Dawdles;

    public CancellationToken Token => Stop.Token;

    public int Note(string name)
    {
        if (Dawdles && Random.Shared.Next(3) == 0) Thread.Sleep(Random.Shared.Next(2));
        if (TaskScheduler.Current == Scheduler) name += "s";
        if (Environment.CurrentManagedThreadId == mainThread) onMain.Add(name);
        else onPool.Enqueue(name);
        return 1;
    }

    public TaskCompletionSource<int> Source(TaskCreationOptions options)
    {
        sources.Add(new TaskCompletionSource<int>(options));
        return sources[^1];
    }

    public async Task<int> Await(string name, Task task, ConfigureAwaitOptions options, Action then = null)
    {
        try { await task.ConfigureAwait(options); }
        finally { Note(name); then?.Invoke(); }
        return 1;
    }

    public async Task<int> Yield(string name, Task task)
    {
        await Task.Yield();
        return await Await(name, task, ConfigureAwaitOptions.ContinueOnCapturedContext);
    }

    public async Task<int> Read(string name, CancellationToken token, bool capture)
    {
        try { return await Channel.Reader.ReadAsync(token).ConfigureAwait(capture); }
        finally { Note(name); }
    }

    public void Drain()
    {
        while (posted.TryTake(out var action)) action();
    }

    /// Ends whatever is still pending, runs posted work until every task is done, and says what happened.
    public string Finish(params Task[] tasks)
    {
        Note("end");
        foreach (var source in sources) source.TrySetResult(0);
        Stop.Cancel();
        Permits.Release(tasks.Length);
        Channel.Writer.TryComplete();
        var all = Task.WhenAll(tasks);
        all.ContinueWith(_ => posted.Add(() => { }), TaskScheduler.Default);
        while (!all.IsCompleted) posted.Take()();
        SynchronizationContext.SetSynchronizationContext(null);
        var pool = onPool.OrderBy(name => name, StringComparer.Ordinal);
        return $"main {string.Join(" ", onMain)}; pool {string.Join(" ", pool)}; {string.Join(" ", tasks.Select(Ending))}";
    }

    static string Ending(Task task)
    {
        try { task.GetAwaiter().GetResult(); return "ok"; }
        catch (FormatException e) { return $"{e.Message}/{task.Exception.InnerExceptions.Count}"; }
        catch (Exception e) { return $"{(task.IsCanceled ? "-" : "!")}{e.GetType().Name[0]}"; }
    }

    sealed class PostingContext(BlockingCollection<Action> posted) : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object state) => posted.Add(() => d(state));
    }

    sealed class PostingScheduler(BlockingCollection<Action> posted, bool eager) : TaskScheduler
    {
        protected override void QueueTask(Task task) => posted.Add(() => TryExecuteTask(task));
        protected override bool TryExecuteTaskInline(Task task, bool wasQueued) => eager && TryExecuteTask(task);
        protected override IEnumerable<Task> GetScheduledTasks() => null;
    }
}
