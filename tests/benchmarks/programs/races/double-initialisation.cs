// Nothing looks again once the lock is held.
public static class Program
{
    public static async Task Main()
    {
        var gate = new object();
        object? connection = null;
        var opened = 0;
        void Connect()
        {
            if (connection != null) return;
            lock (gate)
            {
#if FIXED
                if (connection != null) return;
#endif
                opened++;
                connection = new object();
            }
        }
        await Task.WhenAll(Task.Run(Connect), Task.Run(Connect), Task.Run(Connect));
        if (opened != 1) throw new InvalidOperationException("It connected twice.");
    }
}
