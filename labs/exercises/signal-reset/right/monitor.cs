public sealed class Outbox
{
    readonly Queue<string> messages = new();
    readonly Action<string> send;

    public Outbox(Action<string> send)
    {
        this.send = send;
        new Thread(SendLoop) { Name = "Sender", IsBackground = true }.Start();
    }

    public void Post(string message)
    {
        lock (messages)
        {
            messages.Enqueue(message);
            Monitor.Pulse(messages);
        }
    }

    void SendLoop()
    {
        while (true)
        {
            string message;
            lock (messages)
            {
                while (messages.Count == 0)
                    Monitor.Wait(messages);
                message = messages.Dequeue();
            }
            send(message);
        }
    }
}
