// stackalloc in a synchronous helper of a parallel loop.
using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

var results = new string[4];
await Parallel.ForAsync(0, 4, async (i, ct) =>
{
    await Task.Delay(10, ct);
    results[i] = Checksum(i);
});
Array.ForEach(results, Console.WriteLine);

static string Checksum(int id)
{
    Span<byte> buffer = stackalloc byte[8];
    BinaryPrimitives.WriteInt32BigEndian(buffer, id);
    "salt"u8.CopyTo(buffer[4..]);
    return Convert.ToHexString(MD5.HashData(buffer))[..8].ToLowerInvariant();
}
