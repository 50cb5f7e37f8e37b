// Fails with expectation: not what the server sent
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
        return Task.FromResult($"{command} #1000");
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
