// Fails with expectation polled
public sealed class PriceClient(PriceService service)
{
    // Ends as the service's request does, or throws TimeoutException if that takes too long.
    public async Task<int> GetPriceAsync(string product, TimeSpan timeout)
    {
        Task<int> request = service.GetPriceAsync(product);
        var clock = System.Diagnostics.Stopwatch.StartNew();
        while (!request.IsCompleted)
        {
            if (clock.Elapsed > timeout)
                throw new TimeoutException($"No price for {product} in time.");
            await Task.Delay(40);
        }
        return await request;
    }
}
