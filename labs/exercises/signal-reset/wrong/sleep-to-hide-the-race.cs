// Fails with expectation polled
using System.Collections.Concurrent;

public sealed class Outbox
{
    readonly ConcurrentQueue<string> messages = new();
    readonly ManualResetEvent hasMessages = new(false);
    readonly Action<string> send;

    public Outbox(Action<string> send)
    {
        this.send = send;
        new Thread(SendLoop) { Name = "Sender", IsBackground = true }.Start();
    }

    public void Post(string message)
    {
        messages.Enqueue(message);
        hasMessages.Set();
        Thread.Sleep(TimeSpan.FromHours(1));
    }

    void SendLoop()
    {
        while (true)
        {
            hasMessages.WaitOne();
            while (messages.TryDequeue(out var message))
                send(message);
            hasMessages.Reset();
        }
    }
}
