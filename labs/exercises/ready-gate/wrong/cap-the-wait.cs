// Fails with expectation: before its patience
// Requests arrive as soon as the service exists, and the index loads in the background.
// It then raises either Ready or Failed, once, on any thread and possibly before Start returns.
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

    // Throws TimeoutException if the index is still loading when the caller's patience runs out,
    // and the index's own error if it could not load.
    public async Task<string> SearchAsync(string query, TimeSpan patience)
    {
        TimeSpan longest = TimeSpan.FromSeconds(5);
        await ready.Task.WaitAsync(patience < longest ? patience : longest);
        return index.Search(query);
    }
}
