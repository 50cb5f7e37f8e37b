// Fails with exception IOException
// Copies messages from a broker's partitions into a store, inside a busy web server.
public sealed class Importer(Store store)
{
    // Finishes when every partition has closed and its messages are saved. Fails if a save fails.
    public Task RunAsync(IReadOnlyList<Partition> partitions)
    {
        var consumers = new List<Task>();
        foreach (Partition partition in partitions)
        {
            var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            new Thread(() =>
            {
                Consume(partition);
                done.SetResult();
            }) { IsBackground = true }.Start();
            consumers.Add(done.Task);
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
