// HttpClient.Timeout covers the body only when the client buffers it.
using System.Net.Http.Json;

using var client = new HttpClient(new Server()) { Timeout = TimeSpan.FromMilliseconds(700) };
using (var response = await client.GetAsync("https://example.org/", HttpCompletionOption.ResponseHeadersRead))
{
    Console.WriteLine(response.Content.Headers.ContentLength);
    Console.WriteLine(await response.Content.ReadAsStringAsync());
}
try { await client.GetStringAsync("https://example.org/"); }
catch (TaskCanceledException e) { Console.WriteLine(e.InnerException?.GetType().Name); }

var copy = new MemoryStream();
var json = JsonContent.Create(new { Size = 2 });
await json.CopyToAsync(copy);
Console.WriteLine($"{json.Headers.ContentType} {copy.Length}");

class Server : HttpMessageHandler
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token) =>
        Task.FromResult(new HttpResponseMessage { Content = new StreamContent(new SlowStream()) });
}

class SlowStream() : MemoryStream("slow"u8.ToArray())
{
    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken token = default)
    {
        await Task.Delay(600, token);
        return Read(buffer.Span);
    }
}
