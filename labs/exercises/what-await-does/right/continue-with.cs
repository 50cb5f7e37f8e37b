public sealed class DashboardLoader(ShopApi api)
{
    // Each request takes about a quarter of a second, and none needs another's answer.
    public Task<Dashboard> LoadAsync(int customerId)
    {
        Task<string> name = api.GetNameAsync(customerId);
        Task<int> orders = api.CountOrdersAsync(customerId);
        Task<int> points = api.GetPointsAsync(customerId);
        return Task.WhenAll(name, orders, points)
            .ContinueWith(_ => new Dashboard(
                name.GetAwaiter().GetResult(), orders.GetAwaiter().GetResult(), points.GetAwaiter().GetResult()));
    }
}
