// Fails with expectation blocked
using System.Collections.Concurrent;

public sealed class Connection
{
    readonly FakeSocket socket;
    readonly ConcurrentDictionary<int, Action<string>> pending = new();
    int lastId;

    public Connection(FakeSocket socket)
    {
        this.socket = socket;
        new Thread(ReadLoop) { Name = "Reader", IsBackground = true }.Start();
    }

    public Task<string> SendAsync(string command)
    {
        int id = Interlocked.Increment(ref lastId);
        var arrived = new ManualResetEventSlim();
        string reply = "";
        pending[id] = text => { reply = text; arrived.Set(); };
        socket.Send(id, command);
        return Task.Factory.StartNew(() => { arrived.Wait(); return reply; }, TaskCreationOptions.LongRunning);
    }

    void ReadLoop()
    {
        while (socket.Receive() is Message message)
        {
            if (pending.TryRemove(message.Id, out var deliver))
                deliver(message.Text);
        }
    }
}
