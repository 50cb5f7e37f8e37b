public sealed class OrderStore(Database database)
{
    public Task<string> GetStatusAsync(int orderId)
    {
        Session session;
        try
        {
            session = database.Open();
        }
        catch (Exception error)
        {
            return Task.FromException<string>(error);
        }
        return session.ReadStatusAsync(orderId).ContinueWith(query =>
        {
            session.Dispose();
            return query;
        }, TaskScheduler.Default).Unwrap();
    }
}
