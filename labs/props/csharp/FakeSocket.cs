using System.Collections.Concurrent;

public sealed record Message(int Id, string Text);

// A socket to a server that answers each command at once, or after a short, random delay.
public sealed class FakeSocket(Func<string, string> answer)
{
    readonly BlockingCollection<Message> requests = new();
    readonly BlockingCollection<Message> replies = new();
    int readers;

    internal bool SwapNextReplies { get; set; }

    public void Send(int id, string command) => requests.Add(new Message(id, command));

    // Blocks until the next reply arrives. Returns null once the socket is closed.
    public Message? Receive()
    {
        Expect.That(Interlocked.Increment(ref readers) == 1, "Two threads read from the socket at once, which would garble its bytes.");
        replies.TryTake(out var reply, Timeout.Infinite);
        Interlocked.Decrement(ref readers);
        return reply;
    }

    internal void StartServer() => new Thread(Serve) { Name = "Server", IsBackground = true }.Start();

    internal void Close() => requests.CompleteAdding();

    void Serve()
    {
        foreach (var request in requests.GetConsumingEnumerable())
        {
            if (SwapNextReplies)
            {
                SwapNextReplies = false;
                Expect.That(requests.TryTake(out var next, 3000), "One caller's command was held back while another caller waited for a slow reply.");
                Reply(next!);
            }
            Reply(request);
        }
        replies.CompleteAdding();
    }

    void Reply(Message request)
    {
        bool isCached = Random.Shared.Next(4) == 3;
        if (!isCached)
            Thread.Sleep(Random.Shared.Next(10, 30));
        replies.Add(request with { Text = answer(request.Text) });
    }
}
