public static class WaitHandleExtensions
{
    public static Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        var outcome = new TaskCompletionSource<bool>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        RegisteredWaitHandle wait = ThreadPool.RegisterWaitForSingleObject(
            handle,
            (_, timedOut) => outcome.TrySetResult(!timedOut),
            state: null,
            timeout,
            executeOnlyOnce: true);
        CancellationTokenRegistration cancellation = token.Register(() => outcome.TrySetCanceled(token));
        return outcome.Task.ContinueWith(ended =>
        {
            wait.Unregister(null);
            cancellation.Dispose();
            return ended;
        }, TaskScheduler.Default).Unwrap();
    }
}
