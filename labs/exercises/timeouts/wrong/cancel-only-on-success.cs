// Fails with expectation: Timers still running after a call that failed
public sealed class PriceClient(PriceService service)
{
    // Ends as the service's request does, or throws TimeoutException if that takes too long.
    public async Task<int> GetPriceAsync(string product, TimeSpan timeout)
    {
        Task<int> request = service.GetPriceAsync(product);
        using var stop = new CancellationTokenSource();
        Task first = await Task.WhenAny(request, Task.Delay(timeout, stop.Token));
        if (first != request)
            throw new TimeoutException($"No price for {product} in time.");
        int price = await request;
        stop.Cancel();
        return price;
    }
}
