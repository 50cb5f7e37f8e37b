// Fails with expectation: but its ticket holds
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
            Task<T> task;
            try
            {
                task = job();
            }
            catch (Exception error)
            {
                task = Task.FromException<T>(error);
            }
            await Task.WhenAny(task);
            if (task.IsFaulted) ticket.SetException(task.Exception!.Flatten().InnerExceptions);
            else ticket.SetFromTask(task);
        });
        return ticket.Task;
    }

    // Runs the jobs one at a time, in order, and succeeds when the last has ended, however they ended.
    public async Task FlushAsync()
    {
        while (pending.TryDequeue(out var run))
            await run();
    }
}
