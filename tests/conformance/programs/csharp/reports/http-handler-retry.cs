using System.Net;

var client = new HttpClient(new RetryHandler(new FakeHandler())) { BaseAddress = new Uri("https://example.test/"), Timeout = TimeSpan.FromMilliseconds(1500) };
using var response = await client.GetAsync("orders/1");
Console.WriteLine($"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}");
try { await client.GetStringAsync("slow"); }
catch (TaskCanceledException ex) when (ex.InnerException is TimeoutException) { Console.WriteLine("timeout, not cancel"); }

class RetryHandler(HttpMessageHandler inner) : DelegatingHandler(inner)
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken ct)
    {
        while (true)
        {
            var r = await base.SendAsync(request, ct);
            if (r.IsSuccessStatusCode) return r;
            Console.WriteLine($"{request.Method} {request.RequestUri} -> {r.StatusCode}");
        }
    }
}
class FakeHandler : HttpMessageHandler
{
    int calls;
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken ct)
    {
        await Task.Delay(request.RequestUri!.AbsolutePath == "/slow" ? 5000 : 10, ct);
        return ++calls < 3 ? new HttpResponseMessage(HttpStatusCode.ServiceUnavailable) : new(HttpStatusCode.OK) { Content = new StringContent("fine") };
    }
}
