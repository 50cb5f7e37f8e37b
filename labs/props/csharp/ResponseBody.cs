// The body of a response to a slow client. Like a web server's, it can only send asynchronously,
// so the synchronous Write has to block until that is done.
public sealed class ResponseBody(int millisecondsPerWrite, bool clientHasGone = false) : Stream
{
    readonly MemoryStream received = new();
    int writers;

    internal string Received => System.Text.Encoding.UTF8.GetString(received.ToArray());
    internal bool IsClosed { get; private set; }

    public override void Write(byte[] buffer, int offset, int count)
    {
        Expect.That(millisecondsPerWrite > 0, "A long export overflowed its buffer into a synchronous Write, which blocks whenever the client is slow.");
        WriteAsync(buffer, offset, count).GetAwaiter().GetResult();
    }

    public override async Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken token)
    {
        Expect.That(Interlocked.Increment(ref writers) == 1, "Two writes to one response overlapped.");
        await Task.Delay(millisecondsPerWrite, token);
        Interlocked.Decrement(ref writers);
        if (clientHasGone) throw new IOException("The client has disconnected.");
        received.Write(buffer, offset, count);
    }

    public override void Flush() { }
    public override Task FlushAsync(CancellationToken token) => Task.CompletedTask;
    protected override void Dispose(bool disposing) => IsClosed = true;

    public override bool CanWrite => !IsClosed;
    public override bool CanRead => false;
    public override bool CanSeek => false;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }
    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();
    public override void SetLength(long value) => throw new NotSupportedException();
}
