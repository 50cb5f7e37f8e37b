// Fails with expectation waited
public sealed class OrderStore(Database database)
{
    public async Task<string> GetStatusAsync(int orderId)
    {
        using Session session = database.Open();
        Task<string> query = session.ReadStatusAsync(orderId);
        await Task.Delay(1000);
        return await query;
    }
}
