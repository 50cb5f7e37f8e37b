// Fails with expectation: does not hold just
using Microsoft.VisualStudio.Threading;

public sealed record Order(int Number);

public sealed class OrderDesk
{
    readonly List<Exception> failures = [];

    // AsyncEventHandler<T> is a delegate: Task (object? sender, T args).
    public event AsyncEventHandler<Order>? Placed;

    // Ends when every subscriber has dealt with the order, each in its turn.
    // If any of them failed, it throws one AggregateException that holds all their exceptions.
    public async Task PlaceAsync(Order order)
    {
        foreach (AsyncEventHandler<Order> handler in Placed?.GetInvocationList() ?? [])
        {
            try
            {
                await handler(this, order);
            }
            catch (Exception error)
            {
                failures.Add(error);
            }
        }
        if (failures.Count > 0)
            throw new AggregateException(failures);
    }
}
