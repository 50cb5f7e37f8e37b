// Fails with spin
public sealed class DashboardLoader(ShopApi api)
{
    // Each request takes about a quarter of a second, and none needs another's answer.
    public async Task<Dashboard> LoadAsync(int customerId)
    {
        Task<string> name = api.GetNameAsync(customerId);
        Task<int> orders = api.CountOrdersAsync(customerId);
        Task<int> points = api.GetPointsAsync(customerId);
        while (!name.IsCompleted || !orders.IsCompleted || !points.IsCompleted)
            await Task.Yield();
        return new Dashboard(name.Result, orders.Result, points.Result);
    }
}
