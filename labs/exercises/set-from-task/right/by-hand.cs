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
                await work.ContinueWith(done =>
                {
                    if (done.IsFaulted) ticket.SetException(done.Exception!.InnerExceptions);
                    else if (done.IsCanceled) ticket.SetCanceled();
                    else ticket.SetResult(done.Result);
                });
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
