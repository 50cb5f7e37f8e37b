// Fails with expectation blocked
// One instance serves every request, from any thread. A token never expires.
public sealed class TokenCache(AuthServer auth)
{
    readonly Lock gate = new();
    string? token;

    public Task<string> GetTokenAsync()
    {
        lock (gate)
            return Task.FromResult(token ??= auth.FetchTokenAsync().GetAwaiter().GetResult());
    }
}
