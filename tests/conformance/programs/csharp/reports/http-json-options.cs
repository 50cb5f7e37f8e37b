// The JSON extensions of HttpClient use the options that they are given.
using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

using var http = new HttpClient(new FakeHandler()) { BaseAddress = new Uri("https://api.example.com/v1/"), Timeout = TimeSpan.FromSeconds(2) };
http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", "abc");
http.DefaultRequestHeaders.Accept.Add(new MediaTypeWithQualityHeaderValue("application/json"));
var options = new JsonSerializerOptions(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter() }, WriteIndented = true, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

var ticket = await http.GetFromJsonAsync<Ticket>($"tickets?q={Uri.EscapeDataString("a b&c")}", options);
Console.WriteLine(JsonSerializer.Serialize(ticket, options));
try
{
    using var response = await http.PostAsync("login", new FormUrlEncodedContent(new Dictionary<string, string> { ["user"] = "ann b" }));
    response.EnsureSuccessStatusCode();
}
catch (HttpRequestException e) when (e.StatusCode == HttpStatusCode.Forbidden) { Console.WriteLine(e.Message); }
try { await http.GetStringAsync("slow"); }
catch (TaskCanceledException e) when (e.InnerException is TimeoutException) { Console.WriteLine(e.Message); }

enum Severity { Low, High }
record Ticket([property: JsonPropertyName("ticket_id")] int Id, Severity Severity, string? Owner, string[] Labels);

class FakeHandler : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken ct)
    {
        Console.WriteLine($"{request.Method} {request.RequestUri!.PathAndQuery} {request.Headers.Authorization}");
        if (request.Content is not null) Console.WriteLine(await request.Content.ReadAsStringAsync(ct));
        if (request.RequestUri.Segments.Last() == "slow") await Task.Delay(-1, ct);
        if (request.Method == HttpMethod.Post) return new(HttpStatusCode.Forbidden);
        return new HttpResponseMessage(HttpStatusCode.OK)
        {
            Content = new StringContent("""{"ticket_id":7,"severity":"High","labels":["a"]}""", Encoding.UTF8, "application/json"),
        };
    }
}
