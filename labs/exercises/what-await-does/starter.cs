public sealed class DashboardLoader(ShopApi api)
{
    // Each request takes about a quarter of a second, and none needs another's answer.
    public async Task<Dashboard> LoadAsync(int customerId)
    {
        string name = await api.GetNameAsync(customerId);
        int orders = await api.CountOrdersAsync(customerId);
        int points = await api.GetPointsAsync(customerId);
        return new Dashboard(name, orders, points);
    }
}
