// Fails with expectation: took 6 requests
public sealed class DashboardLoader(ShopApi api)
{
    // Each request takes about a quarter of a second, and none needs another's answer.
    public async Task<Dashboard> LoadAsync(int customerId)
    {
        await Task.WhenAll(api.GetNameAsync(customerId), api.CountOrdersAsync(customerId), api.GetPointsAsync(customerId));
        string name = await api.GetNameAsync(customerId);
        int orders = await api.CountOrdersAsync(customerId);
        int points = await api.GetPointsAsync(customerId);
        return new Dashboard(name, orders, points);
    }
}
