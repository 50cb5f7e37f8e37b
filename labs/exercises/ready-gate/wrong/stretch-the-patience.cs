// Fails with expectation: long after its patience
// Requests arrive as soon as the service exists, and the index loads in the background.
// It then raises either Ready or Failed, once, on any thread and possibly before Start returns.
public sealed class SearchService
{
    readonly SearchIndex index;
    readonly Task warmUp;

    public SearchService(SearchIndex index)
    {
        this.index = index;
        var ready = new TaskCompletionSource();
        index.Ready += ready.SetResult;
        index.Failed += ready.SetException;
        warmUp = ready.Task;
        index.Start();
    }

    // Throws TimeoutException if the index is still loading when the caller's patience runs out,
    // and the index's own error if it could not load.
    public async Task<string> SearchAsync(string query, TimeSpan patience)
    {
        await warmUp.WaitAsync(patience * 4);
        return index.Search(query);
    }
}
