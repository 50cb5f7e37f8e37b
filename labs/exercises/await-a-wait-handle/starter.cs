public static class WaitHandleExtensions
{
    // True when the handle is signalled, false when the timeout passes, and cancelled if the token is.
    // The timeout may be Timeout.InfiniteTimeSpan. The handle belongs to the caller.
    public static Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        return Task.Run(() =>
        {
            int winner = WaitHandle.WaitAny([handle, token.WaitHandle], timeout);
            if (winner == 1)
                throw new OperationCanceledException(token);
            return winner == 0;
        }, token);
    }
}
