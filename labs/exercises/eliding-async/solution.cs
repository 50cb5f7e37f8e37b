public sealed class OrderStore(Database database)
{
    // Each lookup has a session of its own, which is closed by the time the task ends.
    // Callers start several lookups at once, so every failure arrives through the task.
    public async Task<string> GetStatusAsync(int orderId)
    {
        using Session session = database.Open();
        return await session.ReadStatusAsync(orderId);
    }
}
