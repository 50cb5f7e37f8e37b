// Fails with expectation waited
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
        DateTime deadline = DateTime.UtcNow + patience;
        while (!ready.Task.IsCompleted)
        {
            if (DateTime.UtcNow >= deadline) throw new TimeoutException();
            await Task.Delay(50);
        }
        await ready.Task;
        return index.Search(query);
    }
}
