// Fails with expectation: gave up after
public sealed class PriceClient(PriceService service)
{
    // Ends as the service's request does, or throws TimeoutException if that takes too long.
    public async Task<int> GetPriceAsync(string product, TimeSpan timeout)
    {
        TimeSpan most = TimeSpan.FromMilliseconds(700);
        return await service.GetPriceAsync(product).WaitAsync(timeout < most ? timeout : most);
    }
}
