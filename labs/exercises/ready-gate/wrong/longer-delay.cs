// Fails with expectation: searched an index that had not loaded
public sealed class SearchService
{
    readonly SearchIndex index;
    readonly Task warmUp;

    public SearchService(SearchIndex index)
    {
        this.index = index;
        index.Start();
        warmUp = Task.Delay(1000);
    }

    public async Task<string> SearchAsync(string query, TimeSpan patience)
    {
        await warmUp.WaitAsync(patience);
        return index.Search(query);
    }
}
