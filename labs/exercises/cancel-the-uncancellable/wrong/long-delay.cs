// Fails with leak left-registered
// The vendor's SDK takes no token, so cancelling gives up on a lookup without stopping it.
public sealed class Geocoder(VendorSdk sdk)
{
    public async Task<string> LocateAsync(string address, CancellationToken token)
    {
        Task<string> lookup = sdk.LookUpAsync(address);
        await Task.WhenAny(lookup, Task.Delay(TimeSpan.FromHours(1), token));
        token.ThrowIfCancellationRequested();
        return await lookup;
    }
}
