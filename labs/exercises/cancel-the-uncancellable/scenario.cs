// Every call is given the host's shutdown token, which lives as long as the process.
var shutdown = new CancellationTokenSource();
var sdk = new VendorSdk(Random.Shared.Next(1000, 10000));
var geocoder = new Geocoder(sdk);

foreach (string address in new[] { "Mill Lane", "Nowhere", "High Street", "Nowhere" })
{
    Task<string> call = LocateAsync(address);
    Exception? error = await Ending.OfAsync(call, "A call went on waiting after its lookup had ended.");
    if (address == "Nowhere")
        Expect.That(error is KeyNotFoundException, $"The SDK threw KeyNotFoundException, but the call ended in {Ending.Describe(error)}.");
    else
        Expect.That(error is null && call.Result == sdk.PlaceOf(address), "A call did not return the place that the SDK found.");
}

// The host shuts down while two lookups are stuck, and one more call comes after that.
Task[] waiting = [LocateAsync("Stuck"), LocateAsync("Stuck")];
await Task.Delay(100);
Expect.That(!waiting.Any(call => call.IsCompleted), "A call gave up before it was cancelled.");
shutdown.Cancel();
foreach (Task call in waiting.Append(LocateAsync("Stuck")))
{
    Exception? error = await Ending.OfAsync(call, "A call went on waiting after its token was cancelled.");
    Expect.That(error is OperationCanceledException, $"A cancelled call ended in {Ending.Describe(error)}.");
}
Console.WriteLine("Shut down.");

async Task<string> LocateAsync(string address) => await geocoder.LocateAsync(address, shutdown.Token);

public sealed class VendorSdk(int grid)
{
    internal string PlaceOf(string address) => $"{address}, square {grid}";

    public async Task<string> LookUpAsync(string address)
    {
        await Task.Delay(address == "Stuck" ? Timeout.Infinite : Random.Shared.Next(50, 80));
        return address == "Nowhere" ? throw new KeyNotFoundException("There is no such address.") : PlaceOf(address);
    }
}
