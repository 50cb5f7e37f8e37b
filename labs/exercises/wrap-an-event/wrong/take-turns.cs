// Fails with expectation: held back
public static class WarehouseExtensions
{
    static readonly SemaphoreSlim Turn = new(1);

    // The client is shared, and raises QueryCompleted for everyone's queries. It answers with a number as text.
    public static async Task<int> GetStockAsync(this WarehouseClient client, string sku)
    {
        var answer = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        await Turn.WaitAsync();
        client.QueryCompleted += OnCompleted;
        try
        {
            client.QueryAsync(sku, userState: answer);
            return int.Parse(await answer.Task);
        }
        finally
        {
            client.QueryCompleted -= OnCompleted;
            Turn.Release();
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
