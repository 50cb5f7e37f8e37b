// Fails with expectation: Only 1 of
public sealed class DashboardLoader(ShopApi api)
{
    // Each request takes about a quarter of a second, and none needs another's answer.
    public async Task<Dashboard> LoadAsync(int customerId)
    {
        string name = await api.GetNameAsync(customerId);
        Task<int> orders = api.CountOrdersAsync(customerId);
        Task<int> points = api.GetPointsAsync(customerId);
        return new Dashboard(name, await orders, await points);
    }
}
