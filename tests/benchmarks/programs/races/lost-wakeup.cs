// The pulse can come between the look at the flag and the wait.
public static class Program
{
    public static async Task Main()
    {
        var gate = new object();
        var ready = false;
        var waiter = Task.Run(() =>
        {
#if FIXED
            lock (gate)
            {
                while (!ready) Monitor.Wait(gate);
            }
#else
            bool seen;
            lock (gate) seen = ready;
            if (!seen)
            {
                lock (gate) Monitor.Wait(gate);
            }
#endif
        });
        var signaller = Task.Run(() =>
        {
            lock (gate)
            {
                ready = true;
                Monitor.Pulse(gate);
            }
        });
        await Task.WhenAll(waiter, signaller);
    }
}
