using System.Text;

using var stream = new MemoryStream();
await using (var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "|" })
{
    var builder = new StringBuilder("caf").Append('é');
    await writer.WriteAsync(builder);
    await writer.WriteLineAsync(builder, CancellationToken.None);
    await writer.WriteAsync((StringBuilder?)null);
    await writer.WriteLineAsync((StringBuilder?)null);
    Console.WriteLine(writer.WriteAsync(builder, new CancellationToken(canceled: true)).Status);
}
Console.WriteLine(Encoding.UTF8.GetString(stream.ToArray()));

foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.ASCII, Encoding.Latin1 })
    Console.WriteLine($"{encoding.WebName}: {encoding.GetMaxByteCount(0)} {encoding.GetMaxByteCount(10)}");

var strict = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);
var bytes = new byte[12];
int written = strict.GetBytes("a café 😀!", 5, 4, bytes, 2);
Console.WriteLine($"{strict.GetPreamble().Length} {written} {strict.GetString(bytes, 2, written)}");
