public sealed class SearchService
{
    readonly SearchIndex index;
    readonly object sync = new();
    readonly List<TaskCompletionSource> waiters = [];
    bool settled;
    Exception? failure;

    public SearchService(SearchIndex index)
    {
        this.index = index;
        index.Ready += () => Settle(null);
        index.Failed += Settle;
        index.Start();
    }

    public async Task<string> SearchAsync(string query, TimeSpan patience)
    {
        var waiter = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (sync)
        {
            if (settled) waiter.SetResult();
            else waiters.Add(waiter);
        }
        using var deadline = new CancellationTokenSource(patience);
        using (deadline.Token.Register(() => waiter.TrySetException(new TimeoutException())))
            await waiter.Task;
        if (failure is not null) throw failure;
        return index.Search(query);
    }

    void Settle(Exception? error)
    {
        lock (sync)
        {
            (settled, failure) = (true, error);
            foreach (var waiter in waiters) waiter.TrySetResult();
            waiters.Clear();
        }
    }
}
