// Fails with expectation: the same failure
// One instance serves every request, from any thread. A token never expires.
public sealed class TokenCache(AuthServer auth)
{
    readonly Lazy<Task<string>> token = new(auth.FetchTokenAsync);

    public Task<string> GetTokenAsync() => token.Value;
}
