// Fails with expectation waited
using System.Collections.Concurrent;

public sealed class JobQueue
{
    readonly ConcurrentQueue<int> jobs = new();

    public void Add(int job) => jobs.Enqueue(job);

    public async Task<int> TakeAsync(CancellationToken token = default)
    {
        int job;
        while (!jobs.TryDequeue(out job))
            await Task.Delay(10, token);
        return job;
    }
}
