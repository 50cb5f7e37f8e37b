// Fails with expectation: without a signal of its own
public static class WaitHandleExtensions
{
    public static Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        return Task.FromResult(true);
    }
}
