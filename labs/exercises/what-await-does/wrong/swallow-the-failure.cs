// Fails with expectation: as if nothing had happened
public sealed class DashboardLoader(ShopApi api)
{
    // Each request takes about a quarter of a second, and none needs another's answer.
    public async Task<Dashboard> LoadAsync(int customerId)
    {
        Task<string> name = api.GetNameAsync(customerId);
        Task<int> orders = api.CountOrdersAsync(customerId);
        Task<int> points = api.GetPointsAsync(customerId);
        try
        {
            return new Dashboard(await name, await orders, await points);
        }
        catch (IOException)
        {
            return new Dashboard("", 0, 0);
        }
    }
}
