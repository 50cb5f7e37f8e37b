using System.Diagnostics;

var service = new PriceService(Random.Shared.Next(100, 1000));
var client = new PriceClient(service);
var generous = TimeSpan.FromSeconds(30);

await Task.WhenAll(ExpectPriceAsync("tea"), ExpectPriceAsync("coffee"));
await ExpectNoTimersAsync("the calls that succeeded");

Exception? error = await Ending.OfAsync(client.GetPriceAsync("unknown", generous), "A call went on waiting after its request had failed.");
Expect.That(error is KeyNotFoundException, $"The service threw KeyNotFoundException, but the call ended in {Ending.Describe(error)}.");
await ExpectNoTimersAsync("a call that failed");

// One request is never answered, while another beside it is.
await Task.WhenAll(ExpectTimeoutAsync(Random.Shared.Next(100, 700)), ExpectPriceAsync("cocoa"));
await ExpectNoTimersAsync("a call that timed out");
Console.WriteLine("No timer was left running.");

async Task ExpectPriceAsync(string product)
{
    Task<int> call = client.GetPriceAsync(product, generous);
    Exception? error = await Ending.OfAsync(call, "A call went on waiting after its price had arrived.");
    Expect.That(error is null, $"A price arrived in time, but the call ended in {Ending.Describe(error)}.");
    Expect.That(call.Result == service.PriceOf(product), "A call returned something other than the service's price.");
}

async Task ExpectTimeoutAsync(int limit)
{
    var clock = Stopwatch.StartNew();
    Task<int> call = client.GetPriceAsync("stuck", TimeSpan.FromMilliseconds(limit));
    Exception? error = await Ending.OfAsync(call, $"A call with a limit of {limit} ms was still waiting long after it.", limit + 500);
    Expect.That(error is TimeoutException, $"A request was never answered, and the call ended in {Ending.Describe(error)}, not TimeoutException.");
    Expect.That(clock.ElapsedMilliseconds > limit - 30, $"A call with a limit of {limit} ms gave up after {clock.ElapsedMilliseconds} ms.");
}

async Task ExpectNoTimersAsync(string calls)
{
    for (int look = 0; look < 3 && Timer.ActiveCount > 0; look++)
        await Task.Delay(50); // Clean-up may trail a little behind the result.
    Expect.That(Timer.ActiveCount == 0, $"Timers still running after {calls}: {Timer.ActiveCount}.");
}

// A request cannot be cancelled.
public sealed class PriceService(int basePrice)
{
    internal int PriceOf(string product) => basePrice + product.Length;

    public async Task<int> GetPriceAsync(string product)
    {
        await Task.Delay(product == "stuck" ? Timeout.Infinite : Random.Shared.Next(50, 100));
        return product == "unknown" ? throw new KeyNotFoundException("There is no such product.") : PriceOf(product);
    }
}
