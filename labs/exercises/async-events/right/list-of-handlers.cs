public sealed record Order(int Number);

public sealed class OrderDesk
{
    readonly List<Func<object?, Order, Task>> handlers = [];

    public event Func<object?, Order, Task> Placed
    {
        add { lock (handlers) handlers.Add(value); }
        remove { lock (handlers) handlers.Remove(value); }
    }

    public async Task PlaceAsync(Order order)
    {
        Func<object?, Order, Task>[] snapshot;
        lock (handlers)
            snapshot = [.. handlers];

        var turns = new List<Task>();
        Task previous = Task.CompletedTask;
        foreach (var handler in snapshot)
            turns.Add(previous = previous.ContinueWith(_ => handler(this, order)).Unwrap());

        await previous.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Exception[] failures = turns
            .Where(turn => !turn.IsCompletedSuccessfully)
            .Select(turn => turn.Exception?.InnerException ?? new TaskCanceledException(turn))
            .ToArray();
        if (failures.Length > 0)
            throw new AggregateException(failures);
    }
}
