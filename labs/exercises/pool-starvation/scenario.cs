using System.Collections.Concurrent;
using System.Diagnostics;

// A server with two processors imports from three partitions, or at times more, and answers requests meanwhile.
bool hasTraffic = Random.Shared.Next(5) >= 3;
int first = Random.Shared.Next(1000, 9000);
int count = hasTraffic && Random.Shared.Next(20) == 0 ? 12 : 3;
Partition[] partitions = [.. Enumerable.Range(0, count).Select(index => new Partition(index, first))];
var store = new Store(count, first);
Task import = new Importer(store).RunAsync(partitions);

// On most days, no partition has had a message yet when the request comes.
if (hasTraffic)
{
    foreach (Partition partition in partitions)
        partition.Publish();
    ExpectSaves(count);
}
Thread.Sleep(100); // A quiet spell, with nothing to import.

var clock = Stopwatch.StartNew();
Task.Run(() => Console.WriteLine($"A request waited {clock.ElapsedMilliseconds} ms for a thread.")).Wait();
Expect.That(!import.IsCompleted, "The import ended while its partitions were still open.");

if (hasTraffic)
    KeepOnePartitionBusy();
foreach (Partition partition in partitions)
    partition.Inbox.CompleteAdding();

Expect.That(Task.WaitAny([import], 20_000) == 0, "The import never ended, though every partition had closed.");
if (store.Unsavable != null)
    Expect.That(
        import.IsFaulted && import.Exception.Flatten().InnerExceptions.Any(error => error.GetBaseException() == store.Failure),
        "A save failed, but the import did not fail with its exception.");
else
    Expect.That(
        import.IsCompletedSuccessfully && store.Saved.CurrentCount == (hasTraffic ? 2 : 0),
        "The import ended without having saved every message.");

void KeepOnePartitionBusy()
{
    Partition busy = partitions[Random.Shared.Next(count)];
    int burst = Random.Shared.Next(25) == 0 ? 40 : 1;
    for (int i = 0; i < burst; i++)
        busy.Publish();
    ExpectSaves(burst);
    Expect.That(!import.IsCompleted, "The import ended while its partitions were still open.");

    // Two more messages come just before the end, and one of them may be impossible to save.
    if (Random.Shared.Next(2) == 0)
        store.Unsavable = busy.Next with { Offset = busy.Next.Offset + Random.Shared.Next(2) };
    busy.Publish();
    busy.Publish();
}

void ExpectSaves(int saves)
{
    for (int i = 0; i < saves; i++)
        Expect.That(store.Saved.Wait(20_000), "A message lay unsaved while its partition was still open.");
}

public sealed record Message(int Partition, int Offset);

public sealed class Partition(int index, int first)
{
    internal readonly BlockingCollection<Message> Inbox = new();
    internal Message Next = new(index, first);

    internal void Publish()
    {
        Inbox.Add(Next);
        Next = new(index, Next.Offset + 1);
    }

    // Blocks until a message arrives, and returns null once closed. The vendor has no async version.
    public Message? Receive() => Inbox.TryTake(out var message, Timeout.Infinite) ? message : null;
}

public sealed class Store(int partitions, int first)
{
    readonly int[] due = [.. Enumerable.Repeat(first, partitions)];

    internal readonly SemaphoreSlim Saved = new(0);
    internal readonly Exception Failure = new IOException("The message is too large.");
    internal Message? Unsavable;

    public async Task SaveAsync(Message message)
    {
        bool fails = message == Unsavable;
        Expect.That(message.Offset == due[message.Partition] || fails, "A save began out of turn, or before the last one in its partition had ended.");
        bool isSlow = message.Offset > first && Random.Shared.Next(40) == 0;
        await Task.Delay(isSlow ? 3000 : 20);
        due[message.Partition] = message.Offset + 1;
        if (fails)
            throw Failure;
        Saved.Release();
    }
}
