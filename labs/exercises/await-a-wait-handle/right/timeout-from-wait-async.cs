public static class WaitHandleExtensions
{
    public static async Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        var signalled = new TaskCompletionSource();
        RegisteredWaitHandle wait = ThreadPool.RegisterWaitForSingleObject(
            handle, (_, _) => signalled.TrySetResult(), null, Timeout.Infinite, executeOnlyOnce: true);
        try
        {
            await signalled.Task.WaitAsync(timeout, token);
            return true;
        }
        catch (TimeoutException)
        {
            return false;
        }
        finally
        {
            wait.Unregister(null);
        }
    }
}
