public sealed class Connection
{
    readonly FakeSocket socket;
    readonly Dictionary<int, TaskCompletionSource<string>> pending = new();
    int lastId;

    public Connection(FakeSocket socket)
    {
        this.socket = socket;
        new Thread(ReadLoop) { Name = "Reader", IsBackground = true }.Start();
    }

    public Task<string> SendAsync(string command)
    {
        int id = Interlocked.Increment(ref lastId);
        var reply = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (pending) pending.Add(id, reply);
        socket.Send(id, command);
        return reply.Task.WaitAsync(TimeSpan.FromSeconds(30));
    }

    void ReadLoop()
    {
        while (socket.Receive() is Message message)
        {
            TaskCompletionSource<string>? reply;
            lock (pending) pending.Remove(message.Id, out reply);
            reply?.TrySetResult(message.Text);
        }
    }
}
