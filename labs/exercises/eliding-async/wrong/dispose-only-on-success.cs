// Fails with expectation: still open
public sealed class OrderStore(Database database)
{
    public async Task<string> GetStatusAsync(int orderId)
    {
        Session session = database.Open();
        string status = await session.ReadStatusAsync(orderId);
        session.Dispose();
        return status;
    }
}
