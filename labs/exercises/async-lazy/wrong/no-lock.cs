// Fails with expectation: A second fetch
// One instance serves every request, from any thread. A token never expires.
public sealed class TokenCache(AuthServer auth)
{
    Task<string>? fetch;

    public Task<string> GetTokenAsync()
    {
        if (fetch is null || fetch.IsFaulted || fetch.IsCanceled)
            fetch = auth.FetchTokenAsync();
        return fetch;
    }
}
