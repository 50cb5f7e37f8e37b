using System.Threading.Channels;

// Copies messages from a broker's partitions into a store, inside a busy web server.
public sealed class Importer(Store store)
{
    // Finishes when every partition has closed and its messages are saved. Fails if a save fails.
    public Task RunAsync(IReadOnlyList<Partition> partitions)
    {
        var consumers = new List<Task>();
        foreach (Partition partition in partitions)
            consumers.Add(ConsumeAsync(partition));
        return Task.WhenAll(consumers);
    }

    // A partition's messages are saved one at a time, in order.
    async Task ConsumeAsync(Partition partition)
    {
        var received = Channel.CreateUnbounded<Message>();
        new Thread(() =>
        {
            while (partition.Receive() is Message message)
                received.Writer.TryWrite(message);
            received.Writer.Complete();
        }) { IsBackground = true }.Start();

        await foreach (Message message in received.Reader.ReadAllAsync())
            await store.SaveAsync(message);
    }
}
