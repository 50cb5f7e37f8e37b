// Fails with expectation: still open
public sealed class OrderStore(Database database)
{
    public async Task<string> GetStatusAsync(int orderId)
    {
        return await database.Open().ReadStatusAsync(orderId);
    }
}
