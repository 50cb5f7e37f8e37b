using System.Collections.Concurrent;

var plans = new ConcurrentDictionary<string, (int Takes, string Place, Exception? Error)>();
var geocoder = new Geocoder(new VendorSdk(LookUpAsync));

// A user gives up while two lookups are stuck, and one more call comes after that.
var user = new CancellationTokenSource();
Task[] waiting = [LocateAsync(user.Token, Timeout.Infinite), LocateAsync(user.Token, Timeout.Infinite)];
await Task.Delay(50);
Expect.That(!waiting.Any(call => call.IsCompleted), "A call gave up before it was cancelled.");
user.Cancel();
foreach (Task call in waiting.Append(LocateAsync(user.Token, Timeout.Infinite)))
{
    Exception? ending = await Ending.OfAsync(call, "A call went on waiting after its token was cancelled.");
    Expect.That(ending is OperationCanceledException, $"A cancelled call ended in {Ending.Describe(ending)}.");
}

// Other calls are given the host's shutdown token, which lives as long as the process.
// Two overlap. One of them may be answered at once from the SDK's cache, or now and then take seconds.
var shutdown = new CancellationTokenSource();
int takes = Random.Shared.Next(40) == 39 ? Random.Shared.Next(1000, 3000) : Random.Shared.Next(3) * 40;
await Task.WhenAll(ExpectPlaceAsync(60), ExpectPlaceAsync(takes));

var unknown = new KeyNotFoundException("There is no such address.");
Exception? error = await Ending.OfAsync(LocateAsync(shutdown.Token, 50, error: unknown), "A call went on waiting after its lookup had failed.");
Expect.That(error == unknown, $"The SDK threw KeyNotFoundException, but the call ended in {Ending.Describe(error)}, not in that very exception.");

await Task.Delay(50); // Clean-up may trail a little behind the result.
Console.WriteLine("Every call has ended.");

async Task ExpectPlaceAsync(int takes)
{
    string place = $"square {Random.Shared.Next(1000, 10000)}";
    Task<string> call = LocateAsync(shutdown.Token, takes, place);
    Exception? error = await Ending.OfAsync(call, "A call went on waiting after its lookup had ended.", takes + 3000);
    Expect.That(error is null, $"The SDK found a place, but the call ended in {Ending.Describe(error)}.");
    Expect.That(call.Result == place, "A call did not return the place that the SDK found.");
}

async Task<string> LocateAsync(CancellationToken token, int takes, string place = "", Exception? error = null)
{
    string address = $"{plans.Count + 1} Mill Lane";
    plans[address] = (takes, place, error);
    return await geocoder.LocateAsync(address, token);
}

async Task<string> LookUpAsync(string address)
{
    var (takes, place, error) = plans[address];
    await Task.Delay(takes);
    return error is null ? place : throw error;
}

public sealed class VendorSdk(Func<string, Task<string>> lookUp)
{
    public Task<string> LookUpAsync(string address) => lookUp(address);
}
