// Fails with expectation blocked
public static class WaitHandleExtensions
{
    public static Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        return Task.Factory.StartNew(() =>
        {
            int winner = WaitHandle.WaitAny([handle, token.WaitHandle], timeout);
            if (winner == 1)
                throw new OperationCanceledException(token);
            return winner == 0;
        }, token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }
}
