// Fails with expectation: FlushAsync ended with ArgumentException
public sealed class Outbox
{
    readonly Queue<Func<Task>> pending = new();

    public Task<T> Enqueue<T>(Func<Task<T>> job)
    {
        var ticket = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        pending.Enqueue(async () =>
        {
            Task<T> work = job();
            await ((Task)work).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            ticket.SetFromTask(work);
        });
        return ticket.Task;
    }

    public async Task FlushAsync()
    {
        while (pending.TryDequeue(out var run))
            await run();
    }
}
