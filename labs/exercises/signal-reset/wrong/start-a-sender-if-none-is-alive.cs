// Fails with hang
using System.Collections.Concurrent;

public sealed class Outbox(Action<string> send)
{
    readonly ConcurrentQueue<string> messages = new();
    Thread? sender;

    public void Post(string message)
    {
        messages.Enqueue(message);
        if (sender is { IsAlive: true })
            return;
        sender = new Thread(SendAll) { Name = "Sender", IsBackground = true };
        sender.Start();
    }

    void SendAll()
    {
        while (messages.TryDequeue(out var message))
            send(message);
    }
}
