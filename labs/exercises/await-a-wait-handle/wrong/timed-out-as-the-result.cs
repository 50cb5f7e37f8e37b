// Fails with expectation: did not end with true
public static class WaitHandleExtensions
{
    public static async Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        var outcome = new TaskCompletionSource<bool>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        RegisteredWaitHandle wait = ThreadPool.RegisterWaitForSingleObject(
            handle,
            (_, timedOut) => outcome.TrySetResult(timedOut),
            state: null,
            timeout,
            executeOnlyOnce: true);
        try
        {
            return await outcome.Task.WaitAsync(token);
        }
        finally
        {
            wait.Unregister(null);
        }
    }
}
