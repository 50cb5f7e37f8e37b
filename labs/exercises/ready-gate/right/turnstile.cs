public sealed class SearchService
{
    readonly SearchIndex index;
    readonly SemaphoreSlim turnstile = new(0);
    Exception? failure;

    public SearchService(SearchIndex index)
    {
        this.index = index;
        index.Ready += () => turnstile.Release();
        index.Failed += error =>
        {
            failure = error;
            turnstile.Release();
        };
        index.Start();
    }

    public async Task<string> SearchAsync(string query, TimeSpan patience)
    {
        if (!await turnstile.WaitAsync(patience)) throw new TimeoutException();
        turnstile.Release();
        if (failure is not null) throw failure;
        return index.Search(query);
    }
}
