// The base class queues its reads and writes, ignores a token once started, and prefers Begin and End.
var stream = new Gated();
var buffer = new byte[4];
using var source = new CancellationTokenSource();
var read = stream.ReadAsync(buffer, 0, 4, source.Token);
var write = stream.WriteAsync(buffer, 0, 4);
source.Cancel();
await Task.Delay(100);
Console.WriteLine($"read done: {read.IsCompleted}, write done: {write.IsCompleted}");
stream.Gate.Set();
await write;
try { await read; }
catch (IOException e) { Console.WriteLine(e.Message); }
Console.WriteLine(stream.ReadAsync(buffer, 0, 4, source.Token).Status);

Console.WriteLine(await new Legacy().ReadAsync(buffer));
await new MemoryStream(buffer).CopyToAsync(Stream.Null);
Console.WriteLine($"{Stream.Null.ReadByte()} {TextWriter.Null.WriteLineAsync("x").IsCompleted}");

class Gated : Stream
{
    public ManualResetEventSlim Gate { get; } = new();

    public override bool CanRead => true;
    public override bool CanWrite => true;
    public override bool CanSeek => false;
    public override long Length => 0;
    public override long Position { get; set; }
    public override long Seek(long offset, SeekOrigin origin) => 0;
    public override void SetLength(long value) { }
    public override void Flush() { }
    public override void Write(byte[] buffer, int offset, int count) => Console.WriteLine($"Write on the pool: {Thread.CurrentThread.IsThreadPoolThread}");

    public override int Read(byte[] buffer, int offset, int count)
    {
        Gate.Wait();
        throw new IOException("the read failed");
    }
}

class Legacy : Gated
{
    public override IAsyncResult BeginRead(byte[] buffer, int offset, int count, AsyncCallback callback, object state) =>
        TaskToAsyncResult.Begin(Later(count - 1), callback, state);

    public override int EndRead(IAsyncResult result) => TaskToAsyncResult.End<int>(result);

    private static async Task<int> Later(int count)
    {
        await Task.Delay(10);
        return count;
    }
}
