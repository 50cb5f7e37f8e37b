// One instance serves every request, from any thread. A token never expires.
public sealed class TokenCache(AuthServer auth)
{
    TaskCompletionSource<string>? current;

    public Task<string> GetTokenAsync()
    {
        var mine = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        if (Interlocked.CompareExchange(ref current, mine, null) is { } theirs)
            return theirs.Task;
        _ = FetchAsync(mine);
        return mine.Task;
    }

    async Task FetchAsync(TaskCompletionSource<string> source)
    {
        try
        {
            source.SetResult(await auth.FetchTokenAsync());
        }
        catch (Exception error)
        {
            Volatile.Write(ref current, null);
            source.SetException(error);
        }
    }
}
