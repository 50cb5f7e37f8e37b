// Pins custom schedulers: capture by await, offers to inline, TaskScheduler.Current, HideScheduler,
// Yield on a scheduler, inlining by Wait and RunSynchronously, and the exclusive scheduler.
sealed class ManualScheduler : TaskScheduler
{
    readonly List<Task> queued = new();
    public bool Inlines;
    protected override IEnumerable<Task> GetScheduledTasks() => queued;

    protected override void QueueTask(Task task)
    {
        Console.WriteLine($"  queue ({task.Status})");
        queued.Add(task);
    }

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued)
    {
        Console.WriteLine($"  offered, queued before: {taskWasPreviouslyQueued}");
        return Inlines && TryExecuteTask(task);
    }

    public void Drain()
    {
        while (queued.Count > 0)
        {
            var task = queued[0];
            queued.RemoveAt(0);
            Console.WriteLine($"  executed: {TryExecuteTask(task)}");
        }
    }
}

static class Program
{
    static readonly ManualScheduler scheduler = new();
    static bool OnScheduler => TaskScheduler.Current == scheduler;

    static async Task<bool> Uncaptured(Task task)
    {
        await task;
        return Thread.CurrentThread.IsThreadPoolThread;
    }

    static void Main()
    {
        var factory = new TaskFactory(scheduler);
        var first = new TaskCompletionSource();
        var second = new TaskCompletionSource();
        var third = new TaskCompletionSource();
        var outer = factory.StartNew(async () =>
        {
            await first.Task;
            Console.WriteLine($"first, on scheduler: {OnScheduler}");
            await second.Task;
            Console.WriteLine($"second, on scheduler: {OnScheduler}");
            await Task.Yield();
            Console.WriteLine($"yielded, on scheduler: {OnScheduler}");
            await third.Task;
            Console.WriteLine($"third, on scheduler: {OnScheduler}");
        });
        scheduler.Drain();
        Console.WriteLine($"outer {outer.Status}, inner {outer.Result.Status}");
        first.SetResult();
        scheduler.Drain();
        scheduler.Inlines = true;
        factory.StartNew(() => second.SetResult());
        scheduler.Drain();
        Task.Run(() => third.SetResult()).Wait();

        Console.WriteLine("a task finishing on the scheduler");
        var onScheduler = factory.StartNew(() => { });
        var resumed = Uncaptured(onScheduler);
        scheduler.Drain();
        Console.WriteLine($"its awaiter went to the pool: {resumed.Result}");

        Console.WriteLine("current scheduler");
        factory.StartNew(() =>
        {
            Task.Factory.StartNew(() => Console.WriteLine($"nested: {OnScheduler}"));
            Task.CompletedTask.ContinueWith(_ => Console.WriteLine($"continuation: {OnScheduler}"));
            Console.WriteLine($"Run: {Task.Run(() => OnScheduler).Result}");
        });
        factory.StartNew(() => Console.WriteLine($"hidden: {OnScheduler}"), TaskCreationOptions.HideScheduler);
        scheduler.Drain();

        Console.WriteLine("waiting");
        var waited = factory.StartNew(() => 7);
        Console.WriteLine(waited.Wait(10));
        Console.WriteLine(Task.WaitAny(new Task[] { waited }, 10));
        Console.WriteLine(waited.Result);
        Task.WaitAll(factory.StartNew(() => Console.WriteLine("a")), factory.StartNew(() => Console.WriteLine("b")));
        new Task(() => Console.WriteLine($"synchronously: {OnScheduler}")).RunSynchronously(scheduler);
        scheduler.Drain();

        var pair = new ConcurrentExclusiveSchedulerPair();
        var exclusive = new TaskFactory(pair.ExclusiveScheduler);
        int count = 0;
        Task.WaitAll(exclusive.StartNew(() => count++), exclusive.StartNew(() => count++), exclusive.StartNew(() => count++));
        pair.Complete();
        pair.Completion.Wait();
        Console.WriteLine($"exclusive: {count}, level {pair.ExclusiveScheduler.MaximumConcurrencyLevel}");
        try { exclusive.StartNew(() => { }); }
        catch (TaskSchedulerException e) { Console.WriteLine($"{e.Message} {e.InnerException.GetType().Name}"); }
        try { TaskScheduler.FromCurrentSynchronizationContext(); }
        catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
    }
}
