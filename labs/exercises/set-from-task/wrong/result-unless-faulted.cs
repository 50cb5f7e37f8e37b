// Fails with expectation: was canceled, but its ticket is Faulted
public sealed class Outbox
{
    readonly Queue<Func<Task>> pending = new();

    public Task<T> Enqueue<T>(Func<Task<T>> job)
    {
        var ticket = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        pending.Enqueue(async () =>
        {
            try
            {
                Task<T> work = job();
                await ((Task)work).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                if (work.IsFaulted) ticket.SetException(work.Exception!.InnerExceptions);
                else ticket.SetResult(work.Result);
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
