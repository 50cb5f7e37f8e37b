using System.Threading.Channels;

public sealed class JobQueue
{
    readonly Channel<int> jobs = Channel.CreateUnbounded<int>();

    public void Add(int job) => jobs.Writer.TryWrite(job);

    public Task<int> TakeAsync(CancellationToken token = default) => jobs.Reader.ReadAsync(token).AsTask();
}
