// Fails with expectation: out of turn, or twice
// Holds jobs while the app is offline. Enqueue and FlushAsync are never called at the same time.
public sealed class Outbox
{
    readonly Queue<Func<Task>> pending = new();

    // Returns a ticket at once: a task that will end exactly as the job's own task does.
    // If the job throws instead of returning a task, the ticket faults with that exception.
    public Task<T> Enqueue<T>(Func<Task<T>> job)
    {
        var ticket = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        pending.Enqueue(async () =>
        {
            try
            {
                Task<T> work = job();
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

    // Runs the jobs one at a time, in order, and succeeds when the last has ended, however they ended.
    public async Task FlushAsync()
    {
        foreach (var run in pending)
            await run();
    }
}
