// Fails with expectation: Timers still running
public sealed class PriceClient(PriceService service)
{
    // Ends as the service's request does, or throws TimeoutException if that takes too long.
    public async Task<int> GetPriceAsync(string product, TimeSpan timeout)
    {
        var deadline = new CancellationTokenSource(timeout);
        try
        {
            return await service.GetPriceAsync(product).WaitAsync(deadline.Token);
        }
        catch (OperationCanceledException) when (deadline.IsCancellationRequested)
        {
            throw new TimeoutException($"No price for {product} in time.");
        }
    }
}
