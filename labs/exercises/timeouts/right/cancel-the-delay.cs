public sealed class PriceClient(PriceService service)
{
    // Ends as the service's request does, or throws TimeoutException if that takes too long.
    public async Task<int> GetPriceAsync(string product, TimeSpan timeout)
    {
        Task<int> request = service.GetPriceAsync(product);
        using var stop = new CancellationTokenSource();
        Task first = await Task.WhenAny(request, Task.Delay(timeout, stop.Token));
        stop.Cancel();
        if (first != request)
            throw new TimeoutException($"No price for {product} in time.");
        return await request;
    }
}
