// Fails with leak left-registered
// The vendor's SDK takes no token, so cancelling gives up on a lookup without stopping it.
public sealed class Geocoder(VendorSdk sdk)
{
    public async Task<string> LocateAsync(string address, CancellationToken token)
    {
        return await sdk.LookUpAsync(address).WaitAsync(Link(token));
    }

    static CancellationToken Link(CancellationToken token) => CancellationTokenSource.CreateLinkedTokenSource(token).Token;
}
