// Fails with expectation: Only 1 of
public sealed class DashboardLoader(ShopApi api)
{
    // Each request takes about a quarter of a second, and none needs another's answer.
    public async Task<Dashboard> LoadAsync(int customerId)
    {
        string name = await Task.Run(() => api.GetNameAsync(customerId));
        int orders = await Task.Run(() => api.CountOrdersAsync(customerId));
        int points = await Task.Run(() => api.GetPointsAsync(customerId));
        return new Dashboard(name, orders, points);
    }
}
