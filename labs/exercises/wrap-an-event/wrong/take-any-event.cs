// Fails with expectation: the answer to its own query
public static class WarehouseExtensions
{
    // The client is shared, and raises QueryCompleted for everyone's queries. It answers with a number as text.
    public static async Task<int> GetStockAsync(this WarehouseClient client, string sku)
    {
        var answer = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        client.QueryCompleted += OnCompleted;
        try
        {
            client.QueryAsync(sku, userState: answer);
            return int.Parse(await answer.Task);
        }
        finally
        {
            client.QueryCompleted -= OnCompleted;
        }

        void OnCompleted(object? sender, QueryCompletedEventArgs e)
        {
            if (e.Error != null) answer.TrySetException(e.Error);
            else if (e.Cancelled) answer.TrySetCanceled();
            else answer.TrySetResult(e.Result);
        }
    }
}
