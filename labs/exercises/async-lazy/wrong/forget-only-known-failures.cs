// Fails with expectation: the same failure
// One instance serves every request, from any thread. A token never expires.
public sealed class TokenCache(AuthServer auth)
{
    readonly Lock gate = new();
    Task<string>? fetch;

    public Task<string> GetTokenAsync()
    {
        lock (gate)
        {
            if (fetch is null || fetch.Exception?.InnerException is IOException || fetch.IsCanceled)
                fetch = auth.FetchTokenAsync();
            return fetch;
        }
    }
}
