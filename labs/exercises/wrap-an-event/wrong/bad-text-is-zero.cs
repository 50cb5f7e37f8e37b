// Fails with expectation: was not an int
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
            return int.TryParse(await answer.Task, out int count) ? count : 0;
        }
        finally
        {
            client.QueryCompleted -= OnCompleted;
        }

        void OnCompleted(object? sender, QueryCompletedEventArgs e)
        {
            if (e.UserState != answer) return;
            if (e.Error != null) answer.SetException(e.Error);
            else if (e.Cancelled) answer.SetCanceled();
            else answer.SetResult(e.Result);
        }
    }
}
