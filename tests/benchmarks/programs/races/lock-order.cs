// Two transfers take the same locks in opposite orders.
public static class Program
{
    public static async Task Main()
    {
        object savings = new(), current = new();
        void Transfer(object first, object second)
        {
            lock (first)
            {
                lock (second) { }
            }
        }
        var deposit = Task.Run(() => Transfer(current, savings));
#if FIXED
        var withdrawal = Task.Run(() => Transfer(current, savings));
#else
        var withdrawal = Task.Run(() => Transfer(savings, current));
#endif
        await Task.WhenAll(deposit, withdrawal);
    }
}
