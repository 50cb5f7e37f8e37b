using Microsoft.VisualStudio.Threading;

public sealed class TokenCache
{
    readonly AuthServer auth;
    AsyncLazy<string> token;

    public TokenCache(AuthServer auth)
    {
        this.auth = auth;
        token = new(auth.FetchTokenAsync);
    }

    public async Task<string> GetTokenAsync()
    {
        AsyncLazy<string> attempt = Volatile.Read(ref token);
        try
        {
            return await attempt.GetValueAsync();
        }
        catch
        {
            Interlocked.CompareExchange(ref token, new AsyncLazy<string>(auth.FetchTokenAsync), attempt);
            throw;
        }
    }
}
