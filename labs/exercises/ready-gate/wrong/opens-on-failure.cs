// Fails with expectation: searched an index that had not loaded
public sealed class SearchService
{
    readonly SearchIndex index;
    readonly TaskCompletionSource ready = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public SearchService(SearchIndex index)
    {
        this.index = index;
        index.Ready += () => ready.TrySetResult();
        index.Failed += error => ready.TrySetResult();
        index.Start();
    }

    public async Task<string> SearchAsync(string query, TimeSpan patience)
    {
        await ready.Task.WaitAsync(patience);
        return index.Search(query);
    }
}
