// Fails with expectation: at its caller
public sealed class OrderStore(Database database)
{
    public Task<string> GetStatusAsync(int orderId)
    {
        Session session = database.Open();
        return session.ReadStatusAsync(orderId).ContinueWith(query =>
        {
            session.Dispose();
            return query;
        }, TaskScheduler.Default).Unwrap();
    }
}
