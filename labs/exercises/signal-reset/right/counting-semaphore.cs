using System.Collections.Concurrent;

public sealed class Outbox
{
    readonly ConcurrentQueue<string> messages = new();
    readonly SemaphoreSlim waiting = new(0);
    readonly Action<string> send;

    public Outbox(Action<string> send)
    {
        this.send = send;
        new Thread(SendLoop) { Name = "Sender", IsBackground = true }.Start();
    }

    public void Post(string message)
    {
        messages.Enqueue(message);
        waiting.Release();
    }

    void SendLoop()
    {
        while (true)
        {
            waiting.Wait();
            if (messages.TryDequeue(out var message))
                send(message);
        }
    }
}
