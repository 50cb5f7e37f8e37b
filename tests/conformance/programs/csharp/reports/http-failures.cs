using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;

var client = new HttpClient(new Echo()) { Timeout = TimeSpan.FromMilliseconds(1500) };
await Try(() => client.GetAsync("relative"));
client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", "t");
var request = new HttpRequestMessage(HttpMethod.Post, "https://shop.test/201") { Content = new StringContent("body") };
var response = await client.SendAsync(request);
Console.WriteLine($"{response.ReasonPhrase} {response.Headers.GetValues("seen").Single()} {await response.Content.ReadAsStringAsync()}");
response.Dispose();
await Try(() => response.Content.ReadAsStringAsync());
await Try(() => client.SendAsync(request));
await Try(() => client.GetStringAsync("https://shop.test/503"));
await Try(async () => client.Timeout = TimeSpan.FromSeconds(1));
var echoed = await client.PostAsJsonAsync("https://shop.test/200", new Item("pen"));
Console.WriteLine(await echoed.Content.ReadFromJsonAsync<Item>());
using var source = new CancellationTokenSource(100);
await Try(() => client.GetAsync("https://shop.test/0", source.Token));
await Try(() => client.GetAsync("https://shop.test/0"));
var pending = client.GetAsync("https://shop.test/0");
client.Dispose();
await Try(() => pending);
await Try(() => client.GetAsync("https://shop.test/200"));

static async Task Try(Func<Task> call)
{
    try { await call(); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}/{e.InnerException?.GetType().Name}: {e.Message}"); }
}
record Item(string Name);
class Echo : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        var code = int.Parse(request.RequestUri!.Segments[^1]);
        if (code == 0) await Task.Delay(Timeout.Infinite, token);
        var response = new HttpResponseMessage((HttpStatusCode)code);
        if (request.Content != null) response.Content = new StringContent(await request.Content.ReadAsStringAsync());
        response.Headers.Add("Seen", $"{request.Headers.Authorization}");
        return response;
    }
}
