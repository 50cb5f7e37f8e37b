// Fails with hang
using System.Collections.Concurrent;

public sealed class Outbox
{
    readonly ConcurrentQueue<string> messages = new();
    readonly AutoResetEvent hasMessages = new(false);
    readonly Action<string> send;

    public Outbox(Action<string> send)
    {
        this.send = send;
        new Thread(SendLoop) { Name = "Sender", IsBackground = true }.Start();
    }

    public void Post(string message)
    {
        bool wasEmpty = messages.IsEmpty;
        messages.Enqueue(message);
        if (wasEmpty)
            hasMessages.Set();
    }

    void SendLoop()
    {
        while (true)
        {
            hasMessages.WaitOne();
            while (messages.TryDequeue(out var message))
                send(message);
        }
    }
}
