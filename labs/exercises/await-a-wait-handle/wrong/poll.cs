// Fails with expectation polled
public static class WaitHandleExtensions
{
    public static async Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        DateTime started = DateTime.UtcNow;
        while (!handle.WaitOne(0))
        {
            if (timeout != Timeout.InfiniteTimeSpan && DateTime.UtcNow - started >= timeout)
                return false;
            await Task.Delay(50, token);
        }
        return true;
    }
}
