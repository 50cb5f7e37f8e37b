// Fails with expectation: before anybody
// One instance serves every request, from any thread. A token never expires.
public sealed class TokenCache(AuthServer auth)
{
    readonly Lock gate = new();
    Task<string> fetch = auth.FetchTokenAsync();

    public Task<string> GetTokenAsync()
    {
        lock (gate)
        {
            if (fetch.IsFaulted || fetch.IsCanceled)
                fetch = auth.FetchTokenAsync();
            return fetch;
        }
    }
}
