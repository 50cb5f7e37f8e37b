// Fails with expectation: did not end with false
public static class WaitHandleExtensions
{
    public static Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        return Task.FromResult(true);
    }
}
