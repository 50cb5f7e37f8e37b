// Fails with expectation: long after its patience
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
        await ready.Task;
        return index.Search(query);
    }
}
