// Fails with expectation blocked
public sealed class PriceClient(PriceService service)
{
    // Ends as the service's request does, or throws TimeoutException if that takes too long.
    public async Task<int> GetPriceAsync(string product, TimeSpan timeout)
    {
        Task<int> request = service.GetPriceAsync(product);
        if (await Task.Run(() => Task.WaitAny([request], timeout)) < 0)
            throw new TimeoutException($"No price for {product} in time.");
        return await request;
    }
}
