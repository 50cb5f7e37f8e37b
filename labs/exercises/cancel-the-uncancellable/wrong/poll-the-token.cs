// Fails with expectation polled
// The vendor's SDK takes no token, so cancelling gives up on a lookup without stopping it.
public sealed class Geocoder(VendorSdk sdk)
{
    public async Task<string> LocateAsync(string address, CancellationToken token)
    {
        Task<string> lookup = sdk.LookUpAsync(address);
        while (await Task.WhenAny(lookup, Task.Delay(40)) != lookup)
            token.ThrowIfCancellationRequested();
        return await lookup;
    }
}
