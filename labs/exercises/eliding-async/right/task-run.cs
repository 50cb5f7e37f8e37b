public sealed class OrderStore(Database database)
{
    public Task<string> GetStatusAsync(int orderId)
    {
        return Task.Run(async () =>
        {
            using Session session = database.Open();
            return await session.ReadStatusAsync(orderId);
        });
    }
}
