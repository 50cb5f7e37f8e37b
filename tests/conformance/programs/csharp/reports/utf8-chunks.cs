// A character split between two reads survives only with a Decoder.
using System.Text;

var bytes = Encoding.UTF8.GetBytes("naïve café ☕");
Console.WriteLine(await ReadNaive(new MemoryStream(bytes)));
Console.WriteLine(await ReadRight(new MemoryStream(bytes)));

static async Task<string> ReadNaive(Stream s)
{
    var sb = new StringBuilder();
    var buffer = new byte[3];
    int n;
    while ((n = await s.ReadAsync(buffer, 0, buffer.Length)) != 0) sb.Append(Encoding.UTF8.GetString(buffer, 0, n));
    return sb.ToString();
}

static async Task<string> ReadRight(Stream s)
{
    var decoder = Encoding.UTF8.GetDecoder();
    var sb = new StringBuilder();
    var buffer = new byte[3];
    var chars = new char[Encoding.UTF8.GetMaxCharCount(buffer.Length)];
    int n;
    while ((n = await s.ReadAsync(buffer.AsMemory())) > 0) sb.Append(chars, 0, decoder.GetChars(buffer, 0, n, chars, 0));
    return sb.ToString();
}
