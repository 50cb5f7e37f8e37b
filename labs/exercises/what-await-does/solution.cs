public sealed class DashboardLoader(ShopApi api)
{
    // Each request takes about a quarter of a second, and none needs another's answer.
    public async Task<Dashboard> LoadAsync(int customerId)
    {
        Task<string> name = api.GetNameAsync(customerId);
        Task<int> orders = api.CountOrdersAsync(customerId);
        Task<int> points = api.GetPointsAsync(customerId);
        await Task.WhenAll(name, orders, points);
        return new Dashboard(await name, await orders, await points);
    }
}
