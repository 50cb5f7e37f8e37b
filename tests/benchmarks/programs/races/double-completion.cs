// A reply and a cancellation both complete one source.
public static class Program
{
    public static async Task Main()
    {
        var source = new TaskCompletionSource<string>();
        async Task CompleteAsync(string outcome)
        {
#if FIXED
            await Task.Yield();
            source.TrySetResult(outcome);
#else
            if (source.Task.IsCompleted) return;
            await Task.Yield();
            source.SetResult(outcome);
#endif
        }
        await Task.WhenAll(Task.Run(() => CompleteAsync("reply")), Task.Run(() => CompleteAsync("cancelled")));
    }
}
