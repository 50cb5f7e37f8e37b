// Fails with expectation: still open
public sealed class OrderStore(Database database)
{
    public async Task<string> GetStatusAsync(int orderId)
    {
        Session session = database.Open();
        Task<string> query = session.ReadStatusAsync(orderId);
        _ = query.ContinueWith(_ => session.Dispose());
        return await query;
    }
}
