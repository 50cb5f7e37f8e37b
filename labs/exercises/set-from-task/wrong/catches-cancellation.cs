// Fails with expectation: holds 1: IOException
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
                ticket.SetResult(await job());
            }
            catch (OperationCanceledException)
            {
                ticket.SetCanceled();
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
