// Fails with expectation: the same failure
// One instance serves every request, from any thread. A token never expires.
public sealed class TokenCache(AuthServer auth)
{
    readonly Lock gate = new();
    Task<string>? fetch;

    public Task<string> GetTokenAsync()
    {
        lock (gate)
            return fetch ??= FetchAsync();
    }

    async Task<string> FetchAsync()
    {
        try
        {
            return await auth.FetchTokenAsync();
        }
        catch
        {
            lock (gate)
                fetch = null;
            throw;
        }
    }
}
