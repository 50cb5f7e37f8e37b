// Typed headers and a form body, through a handler that asks for a retry.
using System.Net;
using System.Net.Http.Headers;
using System.Text;

var client = new HttpClient(new Stub()) { BaseAddress = new Uri("https://api.example.com/v1/") };
client.DefaultRequestHeaders.Accept.Add(new MediaTypeWithQualityHeaderValue("application/json"));
client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", "t");

for (int attempt = 1; ; attempt++)
{
    using var form = new FormUrlEncodedContent(new Dictionary<string, string> { ["q"] = "a b&c" });
    using var response = await client.PostAsync($"search?try={attempt}", form);
    Console.WriteLine($"{(int)response.StatusCode} {response.ReasonPhrase}");
    if (response.Headers.RetryAfter?.Delta is { } delay) { await Task.Delay(delay / 10); continue; }
    Console.WriteLine(response.Content.Headers.ContentType?.MediaType + " " + await response.Content.ReadAsStringAsync());
    break;
}

class Stub : HttpMessageHandler
{
    int calls;
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken ct)
    {
        Console.WriteLine($"{request.Method} {request.Headers.Accept} {request.Content!.Headers.ContentType} {request.RequestUri!.PathAndQuery} {await request.Content!.ReadAsStringAsync(ct)}");
        if (++calls == 1) return new(HttpStatusCode.TooManyRequests) { Headers = { RetryAfter = new RetryConditionHeaderValue(TimeSpan.FromSeconds(1)) } };
        return new(HttpStatusCode.OK) { Content = new StringContent("{}", Encoding.UTF8, "application/json") };
    }
}
