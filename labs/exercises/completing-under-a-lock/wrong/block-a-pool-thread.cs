// Fails with expectation blocked
using System.Collections.Concurrent;

public sealed class JobQueue
{
    readonly BlockingCollection<int> jobs = new();

    public void Add(int job) => jobs.Add(job);

    public Task<int> TakeAsync(CancellationToken token = default) => Task.Run(() => jobs.Take(token), token);
}
