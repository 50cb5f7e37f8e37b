// Fails with expectation: only caller heard
// One instance serves every request, from any thread. A token never expires.
public sealed class TokenCache(AuthServer auth)
{
    readonly SemaphoreSlim gate = new(1, 1);
    string? token;

    public async Task<string> GetTokenAsync()
    {
        await gate.WaitAsync();
        try
        {
            while (token is null)
            {
                try { token = await auth.FetchTokenAsync(); }
                catch { }
            }
            return token;
        }
        finally
        {
            gate.Release();
        }
    }
}
