// Fails with leak left-registered
// The vendor's SDK takes no token, so cancelling gives up on a lookup without stopping it.
public sealed class Geocoder(VendorSdk sdk)
{
    public async Task<string> LocateAsync(string address, CancellationToken token)
    {
        Task<string> lookup = sdk.LookUpAsync(address);
        if (await Task.WhenAny(lookup, WhenCancelled(token)) != lookup)
            throw new OperationCanceledException(token);
        return await lookup;
    }

    static async Task WhenCancelled(CancellationToken token)
    {
        var cancelled = new TaskCompletionSource();
        using (token.Register(() => cancelled.TrySetResult()))
            await cancelled.Task;
    }
}
