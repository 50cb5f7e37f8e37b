public static class WarehouseExtensions
{
    // The client is shared, and raises QueryCompleted for everyone's queries. It answers with a number as text.
    public static Task<int> GetStockAsync(this WarehouseClient client, string sku)
    {
        var stock = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        client.QueryCompleted += (sender, e) =>
        {
            if (e.Error != null) stock.SetException(e.Error);
            else if (e.Cancelled) stock.SetCanceled();
            else stock.SetResult(int.Parse(e.Result));
        };
        client.QueryAsync(sku, userState: null);
        return stock.Task;
    }
}
