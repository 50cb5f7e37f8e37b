// Fails with expectation: no viewer woke
public static class WaitHandleExtensions
{
    public static async Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        var outcome = new TaskCompletionSource<bool>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        ThreadPool.RegisterWaitForSingleObject(
            handle,
            (_, timedOut) => outcome.TrySetResult(!timedOut),
            state: null,
            timeout,
            executeOnlyOnce: true);
        return await outcome.Task.WaitAsync(token);
    }
}
