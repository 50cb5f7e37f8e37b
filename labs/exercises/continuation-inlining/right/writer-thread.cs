using System.Collections.Concurrent;

public sealed class Connection
{
    readonly FakeSocket socket;
    readonly ConcurrentDictionary<int, TaskCompletionSource<string>> pending = new();
    readonly BlockingCollection<Message> outgoing = new();
    int lastId;

    public Connection(FakeSocket socket)
    {
        this.socket = socket;
        new Thread(ReadLoop) { Name = "Reader", IsBackground = true }.Start();
        new Thread(WriteLoop) { Name = "Writer", IsBackground = true }.Start();
    }

    public Task<string> SendAsync(string command)
    {
        int id = Interlocked.Increment(ref lastId);
        var reply = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        pending[id] = reply;
        outgoing.Add(new Message(id, command));
        return reply.Task;
    }

    void WriteLoop()
    {
        foreach (var (id, command) in outgoing.GetConsumingEnumerable())
            socket.Send(id, command);
    }

    void ReadLoop()
    {
        while (socket.Receive() is Message message)
        {
            if (pending.TryRemove(message.Id, out var reply))
                reply.SetResult(message.Text);
        }
    }
}
