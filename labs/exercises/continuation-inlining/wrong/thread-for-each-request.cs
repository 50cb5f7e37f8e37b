// Fails with expectation blocked
using System.Collections.Concurrent;

public sealed class Connection
{
    readonly FakeSocket socket;
    readonly ConcurrentDictionary<int, TaskCompletionSource<string>> pending = new();
    int lastId;

    public Connection(FakeSocket socket)
    {
        this.socket = socket;
        new Thread(ReadLoop) { Name = "Reader", IsBackground = true }.Start();
    }

    public Task<string> SendAsync(string command)
    {
        int id = Interlocked.Increment(ref lastId);
        var reply = new TaskCompletionSource<string>();
        pending[id] = reply;
        socket.Send(id, command);
        return Task.Factory.StartNew(() => reply.Task.Result, TaskCreationOptions.LongRunning);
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
