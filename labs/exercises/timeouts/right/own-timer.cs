public sealed class PriceClient(PriceService service)
{
    // Ends as the service's request does, or throws TimeoutException if that takes too long.
    public async Task<int> GetPriceAsync(string product, TimeSpan timeout)
    {
        var price = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        await using var timer = new Timer(
            _ => price.TrySetException(new TimeoutException()), null, timeout, Timeout.InfiniteTimeSpan);
        _ = service.GetPriceAsync(product).ContinueWith(price.TrySetFromTask);
        return await price.Task;
    }
}
