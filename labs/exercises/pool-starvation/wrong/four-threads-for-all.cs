// Fails with expectation: lay unsaved
// Copies messages from a broker's partitions into a store, inside a busy web server.
public sealed class Importer(Store store)
{
    // Finishes when every partition has closed and its messages are saved. Fails if a save fails.
    public Task RunAsync(IReadOnlyList<Partition> partitions)
    {
        var consumers = new List<Task>();
        var unread = new System.Collections.Concurrent.ConcurrentQueue<Partition>(partitions);
        for (int i = 0; i < 4; i++)
        {
            consumers.Add(Task.Factory.StartNew(
                () => { while (unread.TryDequeue(out var partition)) Consume(partition); },
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default));
        }
        return Task.WhenAll(consumers);
    }

    // A partition's messages are saved one at a time, in order.
    void Consume(Partition partition)
    {
        while (partition.Receive() is Message message)
            store.SaveAsync(message).GetAwaiter().GetResult();
    }
}
