// Fails with expectation: latest search
public sealed class SearchBox(SearchService service)
{
    CancellationTokenSource? cancellation;
    TaskCompletionSource<string> results = new();

    public void TextChanged(string text)
    {
        cancellation?.Cancel();
        cancellation = new CancellationTokenSource();
        _ = PublishAsync(text, cancellation.Token);
    }

    public Task<string> GetResultsAsync() => results.Task;

    async Task PublishAsync(string text, CancellationToken token)
    {
        Task<string> search = service.SearchAsync(text, token);
        await Task.WhenAny(search);
        if (!token.IsCancellationRequested)
            results.TrySetFromTask(search);
    }
}
