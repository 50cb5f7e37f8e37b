public sealed class DashboardLoader(ShopApi api)
{
    // Each request takes about a quarter of a second, and none needs another's answer.
    public async Task<Dashboard> LoadAsync(int customerId)
    {
        var name = Task.Run(() => api.GetNameAsync(customerId));
        var orders = Task.Run(() => api.CountOrdersAsync(customerId));
        var points = Task.Run(() => api.GetPointsAsync(customerId));
        await Task.WhenAll(name, orders, points).WaitAsync(TimeSpan.FromSeconds(30));
        return new Dashboard(name.Result, orders.Result, points.Result);
    }
}
