// The connection is closed between a look at its state and a send.
public static class Program
{
    public static async Task Main()
    {
        var gate = new object();
        var isOpen = true;
        bool IsOpen()
        {
            lock (gate) return isOpen;
        }
        void Send()
        {
            if (!IsOpen()) throw new ObjectDisposedException("connection");
        }
        var sender = Task.Run(() =>
        {
#if FIXED
            lock (gate)
            {
                if (IsOpen()) Send();
            }
#else
            if (IsOpen()) Send();
#endif
        });
        var closer = Task.Run(() =>
        {
            lock (gate) isOpen = false;
        });
        await Task.WhenAll(sender, closer);
    }
}
