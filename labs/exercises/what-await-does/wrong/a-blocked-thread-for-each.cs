// Fails with expectation blocked
public sealed class DashboardLoader(ShopApi api)
{
    // Each request takes about a quarter of a second, and none needs another's answer.
    public async Task<Dashboard> LoadAsync(int customerId)
    {
        var name = Task.Run(() => api.GetNameAsync(customerId).Result);
        var orders = Task.Run(() => api.CountOrdersAsync(customerId).Result);
        var points = Task.Run(() => api.GetPointsAsync(customerId).Result);
        return new Dashboard(await name, await orders, await points);
    }
}
