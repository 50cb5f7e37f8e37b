// Fails with expectation: had failed, but a request was still held
// Requests arrive as soon as the service exists, and the index loads in the background.
// It then raises either Ready or Failed, once, on any thread and possibly before Start returns.
public sealed class SearchService
{
    readonly SearchIndex index;
    readonly TaskCompletionSource ready = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public SearchService(SearchIndex index)
    {
        this.index = index;
        index.Start();
        index.Ready += () => ready.TrySetResult();
        index.Failed += error => ready.TrySetException(error);
        if (index.IsReady) ready.TrySetResult();
    }

    // Throws TimeoutException if the index is still loading when the caller's patience runs out,
    // and the index's own error if it could not load.
    public async Task<string> SearchAsync(string query, TimeSpan patience)
    {
        await ready.Task.WaitAsync(patience);
        return index.Search(query);
    }
}
