// Fails with expectation: disposed while
public sealed class OrderStore(Database database)
{
    public Task<string> GetStatusAsync(int orderId)
    {
        return Task.Run(() =>
        {
            using Session session = database.Open();
            return session.ReadStatusAsync(orderId);
        });
    }
}
