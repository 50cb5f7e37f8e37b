// Fails with expectation: had no token
using System.Threading.Channels;

public sealed class JobQueue
{
    readonly Channel<int> jobs = Channel.CreateUnbounded<int>(new() { SingleReader = true });

    public void Add(int job) => jobs.Writer.TryWrite(job);

    public Task<int> TakeAsync(CancellationToken token = default) => jobs.Reader.ReadAsync(token).AsTask();
}
