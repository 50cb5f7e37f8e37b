using Microsoft.VisualStudio.Threading;

public static class WaitHandleExtensions
{
    public static Task<bool> WaitOneAsync(
        this WaitHandle handle, TimeSpan timeout, CancellationToken token)
    {
        return handle.ToTask((int)timeout.TotalMilliseconds, token);
    }
}
