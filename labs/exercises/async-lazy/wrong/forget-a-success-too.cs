// Fails with expectation: A second fetch
// One instance serves every request, from any thread. A token never expires.
public sealed class TokenCache(AuthServer auth)
{
    readonly Lock gate = new();
    Task<string>? fetch;

    public Task<string> GetTokenAsync()
    {
        lock (gate)
        {
            if (fetch is null || fetch.IsCompleted)
                fetch = auth.FetchTokenAsync();
            return fetch;
        }
    }
}
