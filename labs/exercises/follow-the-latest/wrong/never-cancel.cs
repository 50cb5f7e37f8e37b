// Fails with expectation: but not cancelled
// Both methods are called on the UI thread.
public sealed class SearchBox(SearchService service)
{
    CancellationTokenSource? cancellation;
    Task<string> latest = Task.FromResult("");

    // Starts a search for the new text, and cancels the search before it.
    public void TextChanged(string text)
    {
        cancellation = new CancellationTokenSource();
        latest = service.SearchAsync(text, cancellation.Token);
    }

    // The results for what is in the box. The user may go on typing while a caller waits.
    public async Task<string> GetResultsAsync()
    {
        while (true)
        {
            Task<string> followed = latest;
            await Task.WhenAny(followed); // Waits for it to end, without throwing.
            if (followed == latest)
                return await followed;
        }
    }
}
