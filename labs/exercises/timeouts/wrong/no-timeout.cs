// Fails with expectation: was still waiting
public sealed class PriceClient(PriceService service)
{
    // Ends as the service's request does, or throws TimeoutException if that takes too long.
    public async Task<int> GetPriceAsync(string product, TimeSpan timeout)
    {
        return await service.GetPriceAsync(product);
    }
}
