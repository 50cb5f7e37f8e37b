// Fails with leak left-registered
// The vendor's SDK takes no token, so cancelling gives up on a lookup without stopping it.
public sealed class Geocoder(VendorSdk sdk)
{
    public async Task<string> LocateAsync(string address, CancellationToken token)
    {
        Task<string> lookup = sdk.LookUpAsync(address);

        var cancelled = new TaskCompletionSource();
        ThreadPool.RegisterWaitForSingleObject(
            token.WaitHandle, (_, _) => cancelled.TrySetResult(), null, Timeout.Infinite, executeOnlyOnce: true);

        if (await Task.WhenAny(lookup, cancelled.Task) != lookup)
            throw new OperationCanceledException(token);
        return await lookup;
    }
}
