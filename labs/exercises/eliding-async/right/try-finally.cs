public sealed class OrderStore(Database database)
{
    public async Task<string> GetStatusAsync(int orderId)
    {
        Session session = database.Open();
        try
        {
            return await session.ReadStatusAsync(orderId).ConfigureAwait(false);
        }
        finally
        {
            session.Dispose();
        }
    }
}
