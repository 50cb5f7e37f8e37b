// Frames written by a BinaryWriter are read back by an async iterator.
using System.Text;

var wire = new MemoryStream();
using (var writer = new BinaryWriter(wire, Encoding.UTF8, leaveOpen: true))
{
    foreach (var message in new[] { "ping", "héllo", "bye" })
    {
        var payload = Encoding.UTF8.GetBytes(message);
        writer.Write(payload.Length);
        writer.Write(payload);
    }
}
wire.Seek(0, SeekOrigin.Begin);

await foreach (var frame in ReadFrames(wire))
    Console.WriteLine($"{frame.Length} {BitConverter.ToString(frame)} {Convert.ToBase64String(frame)}");

static async IAsyncEnumerable<byte[]> ReadFrames(Stream stream)
{
    var header = new byte[sizeof(int)];
    while (await stream.ReadAtLeastAsync(header, 4, throwOnEndOfStream: false) == 4)
    {
        var body = new byte[BitConverter.ToInt32(header, 0)];
        await stream.ReadExactlyAsync(body);
        yield return body;
    }
}
