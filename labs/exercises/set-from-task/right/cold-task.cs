public sealed class Outbox
{
    readonly Queue<(Task Cold, Task Ticket)> pending = new();

    public Task<T> Enqueue<T>(Func<Task<T>> job)
    {
        var cold = new Task<Task<T>>(job);
        Task<T> ticket = cold.Unwrap();
        pending.Enqueue((cold, ticket));
        return ticket;
    }

    public async Task FlushAsync()
    {
        while (pending.TryDequeue(out var next))
        {
            next.Cold.Start(TaskScheduler.Default);
            await Task.WhenAny(next.Ticket);
        }
    }
}
