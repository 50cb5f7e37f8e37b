// Fails with expectation blocked
public sealed class OrderStore(Database database)
{
    // Each lookup has a session of its own, which is closed by the time the task ends.
    // Callers start several lookups at once, so every failure arrives through the task.
    public async Task<string> GetStatusAsync(int orderId)
    {
        using Session session = database.Open();
        Task<string> query = session.ReadStatusAsync(orderId);
        await Task.Run(query.Wait);
        return query.Result;
    }
}
