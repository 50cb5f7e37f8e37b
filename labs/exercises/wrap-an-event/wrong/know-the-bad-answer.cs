// Fails with expectation: threw FormatException
public static class WarehouseExtensions
{
    // The client is shared, and raises QueryCompleted for everyone's queries. It answers with a number as text.
    public static async Task<int> GetStockAsync(this WarehouseClient client, string sku)
    {
        var stock = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        client.QueryCompleted += OnCompleted;
        try
        {
            client.QueryAsync(sku, userState: stock);
            return await stock.Task;
        }
        finally
        {
            client.QueryCompleted -= OnCompleted;
        }

        void OnCompleted(object? sender, QueryCompletedEventArgs e)
        {
            if (e.UserState != stock) return;
            if (e.Error != null) stock.SetException(e.Error);
            else if (e.Cancelled) stock.SetCanceled();
            else if (e.Result == "n/a") stock.SetException(new FormatException());
            else stock.SetResult(int.Parse(e.Result));
        }
    }
}
