// Fails with expectation: before FlushAsync
public sealed class Outbox
{
    readonly Queue<Func<Task>> pending = new();

    public Task<T> Enqueue<T>(Func<Task<T>> job)
    {
        var ticket = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Task<T> work = job();
        pending.Enqueue(async () =>
        {
            try
            {
                await ((Task)work).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                ticket.SetFromTask(work);
            }
            catch (Exception error)
            {
                ticket.SetException(error);
            }
        });
        return ticket.Task;
    }

    public async Task FlushAsync()
    {
        while (pending.TryDequeue(out var run))
            await run();
    }
}
