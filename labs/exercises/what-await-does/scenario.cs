// The dashboard is loaded when all is well, and in most runs again when a request fails.
int customer = Random.Shared.Next(1000, 10000);
var stored = new Dashboard($"Customer {Random.Shared.Next(100, 1000)}", Random.Shared.Next(1, 50), Random.Shared.Next(50, 5000));

var api = new ShopApi(customer, stored, failing: -1);
Dashboard loaded = await new DashboardLoader(api).LoadAsync(customer);
Expect.That(loaded == stored, "The dashboard does not hold what the shop answered.");
Expect.That(api.Requests == 3, $"The dashboard took {api.Requests} requests, and it needs 3.");
Expect.That(api.Overlapping == 3, $"Only {api.Overlapping} of the 3 requests had been sent when the first answer came, so their waits added up.");
Console.WriteLine("Dashboard loaded.");

if (Random.Shared.Next(4) == 0) return;
api = new ShopApi(customer, stored, failing: Random.Shared.Next(3));
try
{
    await new DashboardLoader(api).LoadAsync(customer);
    Expect.Fail("A request failed, but LoadAsync returned a dashboard as if nothing had happened.");
}
catch (Exception error)
{
    Expect.That(error == api.Outage, $"A request failed, but LoadAsync threw another exception in place of the shop's: {error.GetType().Name}.");
    Expect.That(api.Requests <= 3, $"The failed load took {api.Requests} requests, and it needs 3.");
    Console.WriteLine("Failure reported.");
}

public sealed record Dashboard(string Name, int Orders, int Points);

public sealed class ShopApi(int customer, Dashboard stored, int failing)
{
    int sent, answered;

    internal IOException Outage { get; } = new("The shop did not answer.");
    internal int Requests => sent;
    internal int Overlapping { get; private set; }

    public Task<string> GetNameAsync(int customerId) => RequestAsync(0, customerId, stored.Name);
    public Task<int> CountOrdersAsync(int customerId) => RequestAsync(1, customerId, stored.Orders);
    public Task<int> GetPointsAsync(int customerId) => RequestAsync(2, customerId, stored.Points);

    async Task<T> RequestAsync<T>(int request, int customerId, T answer)
    {
        Expect.That(customerId == customer, "A request asked about the wrong customer.");
        Interlocked.Increment(ref sent);
        await Task.Delay(Random.Shared.Next(200, 300));
        if (Interlocked.Increment(ref answered) == 1) Overlapping = sent;
        return request == failing ? throw Outage : answer;
    }
}
