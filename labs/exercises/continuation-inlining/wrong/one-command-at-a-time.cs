// Fails with expectation: held back
using System.Collections.Concurrent;

public sealed class Connection
{
    readonly FakeSocket socket;
    readonly ConcurrentDictionary<int, TaskCompletionSource<string>> pending = new();
    readonly SemaphoreSlim turn = new(1);
    int lastId;

    public Connection(FakeSocket socket)
    {
        this.socket = socket;
        new Thread(ReadLoop) { Name = "Reader", IsBackground = true }.Start();
    }

    public async Task<string> SendAsync(string command)
    {
        await turn.WaitAsync();
        try { return await ExchangeAsync(command); }
        finally { turn.Release(); }
    }

    Task<string> ExchangeAsync(string command)
    {
        int id = Interlocked.Increment(ref lastId);
        var reply = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        pending[id] = reply;
        socket.Send(id, command);
        return reply.Task;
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
