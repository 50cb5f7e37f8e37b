// Fails with expectation: each run in turn
using Microsoft.VisualStudio.Threading;

public sealed record Order(int Number);

public sealed class OrderDesk
{
    // AsyncEventHandler<T> is a delegate: Task (object? sender, T args).
    public event AsyncEventHandler<Order>? Placed;

    // Ends when every subscriber has dealt with the order, each in its turn.
    // If any of them failed, it throws one AggregateException that holds all their exceptions.
    public async Task PlaceAsync(Order order)
    {
        var failures = new List<Exception>();
        foreach (AsyncEventHandler<Order> handler in Placed?.GetInvocationList() ?? [])
        {
            try
            {
                await handler(this, order);
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                failures.Add(error);
            }
        }
        if (failures.Count > 0)
            throw new AggregateException(failures);
    }
}
