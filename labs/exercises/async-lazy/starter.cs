// One instance serves every request, from any thread. A token never expires.
public sealed class TokenCache(AuthServer auth)
{
    string? token;

    public async Task<string> GetTokenAsync()
    {
        token ??= await auth.FetchTokenAsync();
        return token;
    }
}
