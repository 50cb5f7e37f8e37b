// Fails with exception InvalidOperationException
public static class WaitHandleExtensions
{
    // True when the handle is signalled, false when the timeout passes, and cancelled if the token is.
    // The timeout may be Timeout.InfiniteTimeSpan. The handle belongs to the caller.
    public static async Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        var outcome = new TaskCompletionSource<bool>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        RegisteredWaitHandle wait = ThreadPool.RegisterWaitForSingleObject(
            handle,
            (_, timedOut) => outcome.SetResult(!timedOut),
            state: null,
            timeout,
            executeOnlyOnce: true);
        try
        {
            using (token.Register(() => outcome.TrySetCanceled(token)))
                return await outcome.Task;
        }
        finally
        {
            wait.Unregister(null);
        }
    }
}
