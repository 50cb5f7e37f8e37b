// Which members of a stream the base class, the writers and the readers call, and when.
using System.Text;

var memory = new MemoryStream();
memory.Write([1, 2, 3, 4]);
await memory.WriteAsync(new byte[] { 5, 6 });
memory.Seek(-5, SeekOrigin.End);
var buffer = new byte[4];
Console.WriteLine($"{memory.ReadByte()} {memory.ReadAsync(buffer, 0, 2).IsCompleted} {await memory.ReadAsync(buffer)} {memory.Read(buffer)} {memory.Length} {memory.Position} {memory.Capacity}");
Do(() => memory.ReadExactly(buffer));
Do(() => memory.Read(buffer, 0, 9));
Do(() => new MemoryStream(buffer).Write(new byte[5]));
Console.WriteLine(memory.WriteAsync(buffer, 0, 1, new CancellationToken(true)).Status);
memory.Dispose();
Try(() => memory.Length);
Console.WriteLine($"{memory.ToArray().Length} {memory.CanRead} {memory.WriteAsync(buffer, 0, 1).Status}");

Console.WriteLine("-- the base class runs blocking methods on the pool");
var blocking = new Logged("ab\ncd");
await blocking.WriteAsync(buffer, 0, 3);
await blocking.FlushAsync();
await blocking.CopyToAsync(new Logged(""));
await blocking.DisposeAsync();

Console.WriteLine("-- a writer buffers, and Dispose flushes by blocking");
using (var writer = new StreamWriter(new Asynchronous(""), Encoding.UTF8, 128))
{
    await writer.WriteLineAsync("short");
    Console.WriteLine("buffered");
    await writer.WriteAsync(new string('x', 200));
}
Console.WriteLine("-- DisposeAsync does not");
await using (var writer = new StreamWriter(new Asynchronous("")))
{
    writer.Write("{0}-{1}", 1, 2);
    var flushing = writer.FlushAsync();
    Do(() => writer.Write('x'));
    await flushing;
    writer.WriteLine(1.5);
}
var closed = new StreamWriter(new Logged("")) { AutoFlush = true };
closed.WriteLine("now");
closed.Close();
Do(() => closed.Write("late"));
new StreamWriter(new Logged(""), leaveOpen: true).Dispose();

Console.WriteLine("-- readers");
using (var reader = new StreamReader(new Logged("\uFEFFone\r\ntwö\n\nend")))
{
    Console.WriteLine($"{reader.ReadLine()} {(char)reader.Peek()} {await reader.ReadLineAsync()} {reader.EndOfStream} {reader.ReadToEnd().Length} {reader.ReadLine() is null}");
}
var lines = new StringReader("a\nb");
Console.WriteLine($"{lines.ReadLine()} {await lines.ReadToEndAsync()} {lines.Read()} {Console.ReadLine() is null}");

Console.WriteLine("-- BufferedStream");
await using (var buffered = new BufferedStream(new Asynchronous(""), 8))
{
    await buffered.WriteAsync(new byte[3]);
    await buffered.WriteAsync(new byte[3]);
    await buffered.WriteAsync(new byte[3]);
    await buffered.WriteAsync(new byte[30]);
    buffered.WriteByte(1);
}

var (original, captured) = (Console.Out, new StringWriter());
Console.SetOut(captured);
Console.Write(1);
await Console.Out.WriteLineAsync("two");
Console.SetOut(new Shouting(original));
Console.WriteLine("captured {0}", captured.ToString().Trim());

static void Try(Func<object> attempt)
{
    try { Console.WriteLine(attempt()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

static void Do(Action attempt)
{
    try { attempt(); Console.WriteLine("done"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

class Shouting(TextWriter inner) : TextWriter
{
    public override Encoding Encoding => inner.Encoding;
    public override void Write(char value) => inner.Write(char.ToUpper(value));
}

class Logged(string text) : Stream
{
    private readonly MemoryStream content = new(Encoding.UTF8.GetBytes(text));

    public override bool CanRead => true;
    public override bool CanWrite => true;
    public override bool CanSeek => false;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();
    public override void SetLength(long value) => throw new NotSupportedException();
    public override void Flush() => Console.WriteLine("Flush");
    public override void Write(byte[] buffer, int offset, int count) => Console.WriteLine($"Write {count}");
    protected override void Dispose(bool disposing) => Console.WriteLine("Dispose");

    public override int Read(byte[] buffer, int offset, int count)
    {
        Console.WriteLine($"Read {count}");
        return content.Read(buffer, offset, Math.Min(count, 8));
    }
}

class Asynchronous(string text) : Logged(text)
{
    public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken token = default)
    {
        await Task.Delay(100, token);
        Console.WriteLine($"WriteAsync {buffer.Length}");
    }

    public override Task FlushAsync(CancellationToken token)
    {
        Console.WriteLine("FlushAsync");
        return Task.CompletedTask;
    }
}
