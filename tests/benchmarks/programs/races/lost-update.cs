// Two tasks each read a count and write it back.
public static class Program
{
    public static async Task Main()
    {
        var count = 0;
        void Increment()
        {
#if FIXED
            Interlocked.Increment(ref count);
#else
            Interlocked.Exchange(ref count, Interlocked.CompareExchange(ref count, 0, 0) + 1);
#endif
        }
        await Task.WhenAll(Task.Run(Increment), Task.Run(Increment));
        if (count != 2) throw new InvalidOperationException("An update was lost.");
    }
}
