// Fails with expectation: still open
public sealed class OrderStore(Database database)
{
    public async Task<string> GetStatusAsync(int orderId)
    {
        Session session = database.Open();
        try
        {
            string status = await session.ReadStatusAsync(orderId);
            session.Dispose();
            return status;
        }
        catch (KeyNotFoundException)
        {
            session.Dispose();
            throw;
        }
    }
}
