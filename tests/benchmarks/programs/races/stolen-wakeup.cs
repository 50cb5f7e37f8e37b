// Both consumers wake for one item.
public static class Program
{
    public static async Task Main()
    {
        var items = new Queue<int>();
        void Take()
        {
            lock (items)
            {
#if FIXED
                while (items.Count == 0) Monitor.Wait(items);
#else
                if (items.Count == 0) Monitor.Wait(items);
#endif
                items.Dequeue();
            }
        }
        void Add()
        {
            lock (items)
            {
                items.Enqueue(1);
                Monitor.PulseAll(items);
            }
        }
        await Task.WhenAll(Task.Run(Take), Task.Run(Take), Task.Run(Add), Task.Run(Add));
    }
}
