using System.Collections.Concurrent;
using System.Diagnostics;

// A server with two processors imports from three partitions, and answers requests meanwhile.
int first = Random.Shared.Next(1000, 9000);
bool diskFills = Random.Shared.Next(3) == 2;
Partition[] partitions = [new(), new(), new()];
var store = new Store(first, diskFills);
Task import = new Importer(store).RunAsync(partitions);

Publish(first);
Expect.That(store.FirstRoundSaved.Wait(20_000), "A message lay unsaved while its partition was still open.");
Thread.Sleep(100); // A quiet spell, with nothing to import.

var clock = Stopwatch.StartNew();
Task.Run(() => Console.WriteLine($"A request waited {clock.ElapsedMilliseconds} ms for a thread.")).Wait();

Expect.That(!import.IsCompleted, "The import ended while its partitions were still open.");
Publish(first + 1);
Publish(first + 2);
foreach (Partition partition in partitions)
    partition.Inbox.CompleteAdding();

Expect.That(Task.WaitAny([import], 20_000) == 0, "The import never ended, though every partition had closed.");
if (diskFills)
    Expect.That(import.Exception?.GetBaseException() is IOException, "A save failed, but the import did not fail with its exception.");
else
    Expect.That(import.IsCompletedSuccessfully && store.Saved == 9, "The import ended without having saved every message.");

void Publish(int offset)
{
    for (int i = 0; i < partitions.Length; i++)
        partitions[i].Inbox.Add(new Message(i, offset));
}

public sealed record Message(int Partition, int Offset);

public sealed class Partition
{
    internal readonly BlockingCollection<Message> Inbox = new();

    // Blocks until a message arrives, and returns null once closed. The vendor has no async version.
    public Message? Receive() => Inbox.TryTake(out var message, Timeout.Infinite) ? message : null;
}

public sealed class Store(int first, bool diskFills)
{
    readonly int[] due = [first, first, first];
    int saved;

    internal readonly CountdownEvent FirstRoundSaved = new(3);
    internal int Saved => saved;

    public async Task SaveAsync(Message message)
    {
        Expect.That(message.Offset == due[message.Partition], "A save began out of turn, or before the last one in its partition had ended.");
        await Task.Delay(20);
        if (diskFills && message == new Message(1, first + 2))
            throw new IOException("The disk is full.");
        due[message.Partition]++;
        Interlocked.Increment(ref saved);
        if (message.Offset == first)
            FirstRoundSaved.Signal();
    }
}
