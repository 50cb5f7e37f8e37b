using System.Collections.Concurrent;

public sealed class JobQueue
{
    readonly ConcurrentQueue<int> jobs = new();
    readonly SemaphoreSlim available = new(0);

    public void Add(int job)
    {
        jobs.Enqueue(job);
        available.Release();
    }

    public async Task<int> TakeAsync(CancellationToken token = default)
    {
        await available.WaitAsync(token);
        jobs.TryDequeue(out int job);
        return job;
    }
}
