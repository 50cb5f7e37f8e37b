// The vendor's SDK takes no token, so cancelling gives up on a lookup without stopping it.
public sealed class Geocoder(VendorSdk sdk)
{
    public Task<string> LocateAsync(string address, CancellationToken token)
    {
        var place = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var registration = token.Register(() => place.TrySetCanceled(token));
        sdk.LookUpAsync(address).ContinueWith(place.TrySetFromTask);
        place.Task.ContinueWith(_ => registration.Unregister());
        return place.Task;
    }
}
