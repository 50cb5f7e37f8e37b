// Fails with expectation blocked
public sealed class SearchService
{
    readonly SearchIndex index;
    readonly TaskCompletionSource ready = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public SearchService(SearchIndex index)
    {
        this.index = index;
        index.Ready += () => ready.TrySetResult();
        index.Failed += error => ready.TrySetException(error);
        index.Start();
    }

    public async Task<string> SearchAsync(string query, TimeSpan patience)
    {
        if (await Task.Run(() => Task.WaitAny([ready.Task], patience)) < 0) throw new TimeoutException();
        await ready.Task;
        return index.Search(query);
    }
}
