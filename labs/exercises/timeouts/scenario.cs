using System.Collections.Concurrent;
using System.Diagnostics;

var plans = new ConcurrentDictionary<string, (int Takes, int Price, Exception? Error)>();
var client = new PriceClient(new PriceService(FetchAsync));
const int Generous = 30_000;

await Task.WhenAll(ExpectPriceAsync(Random.Shared.Next(50, 70)), ExpectPriceAsync(Random.Shared.Next(80, 100)));
await ExpectNoTimersAsync("the calls that succeeded");

var unknown = new KeyNotFoundException("There is no such product.");
Exception? error = await Ending.OfAsync(Ask(Generous, takes: 50, error: unknown), "A call went on waiting after its request had failed.");
Expect.That(error == unknown, $"The service threw KeyNotFoundException, but the call ended in {Ending.Describe(error)}, not in that very exception.");
await ExpectNoTimersAsync("a call that failed");

// One request is never answered, while another beside it is. Now and then the price is ready at once, or either takes seconds.
int Seldom(int usual) => Random.Shared.Next(40) == 39 ? Random.Shared.Next(1000, 3000) : usual;
await Task.WhenAll(ExpectTimeoutAsync(Seldom(Random.Shared.Next(100, 400))), ExpectPriceAsync(Seldom(Random.Shared.Next(3) * 50)));
await ExpectNoTimersAsync("a call that timed out, and one beside it");
Console.WriteLine("No timer was left running.");

async Task ExpectPriceAsync(int takes)
{
    int price = Random.Shared.Next(100, 1000);
    Task<int> call = Ask(Generous, takes, price);
    Exception? error = await Ending.OfAsync(call, "A call went on waiting after its price had arrived.", takes + 3000);
    Expect.That(error is null, $"A price arrived in time, but the call ended in {Ending.Describe(error)}.");
    Expect.That(call.Result == price, "A call returned something other than the service's price.");
}

async Task ExpectTimeoutAsync(int limit)
{
    var clock = Stopwatch.StartNew();
    Task<int> call = Ask(limit, takes: Timeout.Infinite);
    await Task.WhenAny(call, Task.Delay(limit));
    Expect.That(clock.ElapsedMilliseconds > limit - 30, $"A call with a limit of {limit} ms gave up after {clock.ElapsedMilliseconds} ms.");
    int grace = Random.Shared.Next(40) == 39 ? 80 : 1000; // A busy machine may be late, so few runs are strict.
    Exception? error = await Ending.OfAsync(call, $"A call with a limit of {limit} ms was still waiting {grace} ms after it.", grace);
    Expect.That(error is TimeoutException, $"A request was never answered, and the call ended in {Ending.Describe(error)}, not TimeoutException.");
}

async Task ExpectNoTimersAsync(string calls)
{
    for (int look = 0; look < 3 && Timer.ActiveCount > 0; look++)
        await Task.Delay(50); // Clean-up may trail a little behind the result.
    Expect.That(Timer.ActiveCount == 0, $"Timers still running after {calls}: {Timer.ActiveCount}.");
}

Task<int> Ask(int limit, int takes, int price = 0, Exception? error = null)
{
    string product = $"product {plans.Count + 1}";
    plans[product] = (takes, price, error);
    return client.GetPriceAsync(product, TimeSpan.FromMilliseconds(limit));
}

async Task<int> FetchAsync(string product)
{
    var (takes, price, error) = plans[product];
    await Task.Delay(takes);
    return error is null ? price : throw error;
}

// A request cannot be cancelled.
public sealed class PriceService(Func<string, Task<int>> fetch)
{
    public Task<int> GetPriceAsync(string product) => fetch(product);
}
