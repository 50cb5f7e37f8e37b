// Fails with deadlock
using System.Collections.Concurrent;

public sealed class Outbox
{
    readonly BlockingCollection<string> messages = new(boundedCapacity: 1000);

    public Outbox(Action<string> send)
    {
        new Thread(() =>
        {
            foreach (string message in messages.GetConsumingEnumerable())
                send(message);
        }) { Name = "Sender", IsBackground = true }.Start();
    }

    public void Post(string message) => messages.Add(message);
}
