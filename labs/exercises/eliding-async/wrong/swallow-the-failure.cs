// Fails with expectation: did not fail
public sealed class OrderStore(Database database)
{
    public async Task<string> GetStatusAsync(int orderId)
    {
        try
        {
            using Session session = database.Open();
            return await session.ReadStatusAsync(orderId);
        }
        catch (Exception)
        {
            return "unknown";
        }
    }
}
