// Fails with expectation: still open
// Copies messages from a broker's partitions into a store, inside a busy web server.
public sealed class Importer(Store store)
{
    // Finishes when every partition has closed and its messages are saved. Fails if a save fails.
    public Task RunAsync(IReadOnlyList<Partition> partitions)
    {
        var consumers = new List<Task>();
        foreach (Partition partition in partitions)
        {
            consumers.Add(Task.Factory.StartNew(
                () => ConsumeAsync(partition),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default));
        }
        return Task.WhenAll(consumers);
    }

    // A partition's messages are saved one at a time, in order.
    async Task ConsumeAsync(Partition partition)
    {
        while (partition.Receive() is Message message)
            await store.SaveAsync(message);
    }
}
