// Fails with hang
public static class WarehouseExtensions
{
    // The client is shared, and raises QueryCompleted for everyone's queries. It answers with a number as text.
    public static Task<int> GetStockAsync(this WarehouseClient client, string sku)
    {
        var stock = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        client.QueryCompleted += OnCompleted;
        try
        {
            client.QueryAsync(sku, stock);
        }
        catch
        {
            client.QueryCompleted -= OnCompleted;
            throw;
        }
        return stock.Task;

        void OnCompleted(object? sender, QueryCompletedEventArgs e)
        {
            client.QueryCompleted -= OnCompleted;
            if (e.UserState != stock) return;
            if (e.Error != null) stock.SetException(e.Error);
            else if (e.Cancelled) stock.SetCanceled();
            else if (int.TryParse(e.Result, out int count)) stock.SetResult(count);
            else stock.SetException(new FormatException($"'{e.Result}' is not a number."));
        }
    }
}
