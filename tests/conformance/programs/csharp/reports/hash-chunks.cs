using System.Security.Cryptography;
using System.Text;

var files = new SortedList<string, string> { ["b.txt"] = "hello", ["a.txt"] = "world", ["c.txt"] = "hello" };
using var throttle = new SemaphoreSlim(2);
var hashes = await Task.WhenAll(files.Select(async f =>
{
    await throttle.WaitAsync();
    try
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(f.Value));
        var hash = await SHA256.HashDataAsync(stream);
        return (Name: f.Key, Hash: Convert.ToHexString(hash)[..8]);
    }
    finally
    {
        throttle.Release();
    }
}));
foreach (var (hash, n) in hashes.CountBy(h => h.Hash))
{
    Console.WriteLine($"{hash} x{n}");
}
