// Fails with expectation: was lost
// Any thread may add or take. Each job goes to exactly one worker, oldest job first.
public sealed class JobQueue
{
    readonly object gate = new();
    readonly Queue<int> jobs = new();
    readonly Queue<TaskCompletionSource<int>> waiters = new();

    public void Add(int job)
    {
        lock (gate)
        {
            jobs.Enqueue(job);
            while (jobs.Count > 0 && waiters.TryDequeue(out var waiter))
            {
                // A waiter that was cancelled refuses the job, which then stays in the queue.
                if (waiter.TrySetResult(jobs.Peek()))
                    jobs.Dequeue();
            }
        }
    }

    public async Task<int> TakeAsync(CancellationToken token = default)
    {
        var waiter = new TaskCompletionSource<int>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        lock (gate)
        {
            if (jobs.TryDequeue(out int job))
            {
                token.ThrowIfCancellationRequested();
                return job;
            }
            waiters.Enqueue(waiter);
        }
        using (token.Register(() => waiter.TrySetCanceled(token)))
            return await waiter.Task;
    }
}
