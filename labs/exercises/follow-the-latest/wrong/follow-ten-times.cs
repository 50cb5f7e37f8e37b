// Fails with expectation: the cancellation of
// Both methods are called on the UI thread.
public sealed class SearchBox(SearchService service)
{
    CancellationTokenSource? cancellation;
    Task<string> latest = Task.FromResult("");

    // Starts a search for the new text, and cancels the search before it.
    public void TextChanged(string text)
    {
        CancellationTokenSource? previous = cancellation;
        cancellation = new CancellationTokenSource();
        latest = service.SearchAsync(text, cancellation.Token);
        previous?.Cancel();
    }

    // The results for what is in the box. The user may go on typing while a caller waits.
    public async Task<string> GetResultsAsync()
    {
        for (int tries = 0; tries < 10; tries++)
        {
            Task<string> followed = latest;
            await Task.WhenAny(followed);
            if (followed == latest) break;
        }
        return await latest;
    }
}
