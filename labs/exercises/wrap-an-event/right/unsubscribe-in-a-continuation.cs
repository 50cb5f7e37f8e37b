public static class WarehouseExtensions
{
    // The client is shared, and raises QueryCompleted for everyone's queries. It answers with a number as text.
    public static Task<int> GetStockAsync(this WarehouseClient client, string sku)
    {
        var stock = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        object token = Guid.NewGuid();
        EventHandler<QueryCompletedEventArgs> handler = (sender, e) =>
        {
            if (!token.Equals(e.UserState)) return;
            try
            {
                if (e.Cancelled) stock.TrySetCanceled();
                else if (e.Error != null) stock.TrySetException(e.Error);
                else stock.TrySetResult(int.Parse(e.Result));
            }
            catch (Exception error)
            {
                stock.TrySetException(error);
            }
        };
        client.QueryCompleted += handler;
        stock.Task.ContinueWith(_ => client.QueryCompleted -= handler);
        try
        {
            client.QueryAsync(sku, token);
        }
        catch (Exception error)
        {
            stock.TrySetException(error);
        }
        return stock.Task;
    }
}
